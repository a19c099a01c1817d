// What each vertex hands on to shading.glsl.
#include "scene.glsl"

layout(location = 0) out vec3 world_position;
layout(location = 1) out vec3 world_normal;
layout(location = 2) out vec2 texture_uv;
layout(location = 3) out vec4 tint;
layout(location = 4) out vec4 world_tangent;

void place_vertex(mat4 transform, vec3 position, vec3 normal, vec2 uv, vec4 color, vec4 tangent) {
    vec4 world = transform * vec4(position, 1.0);
    gl_Position = scene.projection * (scene.view * world);
    world_position = world.xyz;
    texture_uv = uv;
    tint = color;

    mat3 turn = mat3(transform);
    float side = sign(determinant(turn)); // -1 if it mirrors, and 0 if it has no inverse.
    world_normal = side == 0.0 ? vec3(0.0) : transpose(inverse(turn)) * normal;
    world_tangent = vec4(turn * tangent.xyz, side * tangent.w);
}
