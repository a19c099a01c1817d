#version 450
#extension GL_GOOGLE_include_directive : require
#include "../09_camera/scene.glsl"
#include "draw.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 color;

layout(location = 0) out vec3 world_position;
layout(location = 1) out vec3 world_normal;
layout(location = 2) out vec2 texture_uv;
layout(location = 3) out vec4 tint;

void main() {
    vec4 world = draw.transform * vec4(position, 1.0);
    gl_Position = scene.projection * (scene.view * world);
    world_position = world.xyz;
    bool flattened = determinant(mat3(draw.transform)) == 0.0; // Then there is no inverse.
    world_normal = flattened ? vec3(0.0) : transpose(inverse(mat3(draw.transform))) * normal;
    texture_uv = uv;
    tint = draw.color * color;
}
