// [base-color]
#include "../09_camera/scene.glsl"
#include "../10_depth/srgb.glsl"
#include "draw.glsl"

layout(set = 1, binding = 0) uniform sampler2D base_texture;

layout(location = 0) in vec3 world_position;
layout(location = 1) in vec3 world_normal;
layout(location = 2) in vec2 texture_uv;
layout(location = 3) in vec4 tint;

vec4 base_color() {
    // At the edge of a triangle, a value that is mixed from its corners can overshoot.
    return clamp(tint, 0.0, 1.0) * texture(base_texture, texture_uv);
}

// [normal]
// Has length 1, and points out of the side that we see.
vec3 surface_normal() {
    // The steps to the next pixel down and the next to the right both lie in the triangle.
    vec3 flat_normal = cross(normalize(dFdy(world_position)), normalize(dFdx(world_position)));
    vec3 given = gl_FrontFacing ? world_normal : -world_normal;
    return normalize(length(given) > 0.0 ? given : flat_normal);
}

// [light]
const vec3 sun_light = vec3(0.86, 0.76, 0.60);
const vec3 sky_light = vec3(0.24, 0.30, 0.42);
const vec3 ground_light = vec3(0.14, 0.12, 0.11);

// `sunshine` is how much of the sun reaches this point, from 0 to 1.
vec3 daylight(vec3 normal, float sunshine) {
    float facing_sun = max(dot(normal, scene.to_sun), 0.0);
    float facing_up = 0.5 + 0.5 * normal.y;
    return sunshine * facing_sun * sun_light + mix(ground_light, sky_light, facing_up);
}

// [paint]
const uint show_depth = 1, show_normals = 2, show_color = 3;

vec4 paint(vec4 base, vec3 normal, float sunshine) {
    vec3 light = base.rgb;
    if (draw.view == show_depth) {
        light = vec3(gl_FragCoord.z);
    } else if (draw.view == show_normals) {
        light = 0.5 + 0.5 * normal;
    } else if (draw.view != show_color && !draw.unlit) {
        light *= daylight(normal, sunshine);
    }
    return vec4(for_screen(light), draw.blended ? base.a : 1.0);
}
// [end]
