#version 450
#extension GL_GOOGLE_include_directive : require
#include "../09_camera/scene.glsl"

layout(location = 0) in vec3 position; // Already in the world, so there is no model matrix.
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;

layout(location = 0) out vec3 vertex_light;
layout(location = 1) out vec2 vertex_uv;

void main() {
    gl_Position = scene.projection * scene.view * vec4(position, 1.0);
    vertex_light = light_on(normal);
    vertex_uv = uv;
}
