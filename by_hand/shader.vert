#version 450
#extension GL_GOOGLE_include_directive : require
#include "draw.glsl"
#include "scene.glsl"
#include "vertex.glsl"

layout(location = 0) out vec4 tint;
layout(location = 1) out vec2 texture_uv;
layout(location = 2) out vec3 world_position;
layout(location = 3) out vec3 world_normal;
layout(location = 4) out vec4 world_tangent;

void main() {
    draw_number = gl_InstanceIndex >> 17;
    vec4 world = transform * vec4(vertex.position, 1.0);
    gl_Position = scene.projection * (scene.view * world);
    tint = draw.color * vertex.color;
    texture_uv = vertex.uv;
    world_position = world.xyz;
    vec3 normal = vec3(vertex.normal[0], vertex.normal[1], vertex.normal[2]);
    world_normal = transpose(inverse(mat3(transform))) * normal;
    float mirrored = sign(determinant(mat3(transform)));
    world_tangent = vec4(mat3(transform) * vertex.tangent.xyz, mirrored * vertex.tangent.w);
}
