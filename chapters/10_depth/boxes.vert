#version 450
#extension GL_GOOGLE_include_directive : require
#include "../09_camera/scene.glsl"

layout(location = 0) in vec3 position; // These two change with each vertex,
layout(location = 1) in vec3 normal;
layout(location = 2) in mat4 model; // and these with each instance.
layout(location = 6) in vec3 color;

layout(location = 0) out vec3 lit_color;

void main() {
    gl_Position = scene.projection * scene.view * model * vec4(position, 1.0);
    lit_color = color * light_on(mat3(model) * normal);
}
