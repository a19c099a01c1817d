#version 450

layout(location = 0) in vec2 position;
layout(location = 1) in vec3 color;

layout(push_constant) uniform Push {
    mat4 transform;
};

layout(location = 0) out vec3 vertex_color;

void main() {
    gl_Position = transform * vec4(position, 0.0, 1.0);
    vertex_color = color;
}
