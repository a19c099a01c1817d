#version 450

layout(set = 0, binding = 1) readonly buffer Drift { float drift; };
layout(push_constant) uniform Push { float size; };
layout(location = 0) in vec2 corner;

void main() {
    gl_Position = vec4(size * corner + drift, 0.75, 1.0);
}
