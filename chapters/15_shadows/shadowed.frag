#version 450
#extension GL_GOOGLE_include_directive : require
#include "../13_models/surface.glsl"

layout(set = 2, binding = 0) uniform Sun {
    mat4 sun_matrix;
};
layout(set = 3, binding = 0) uniform sampler2D shadow_map;
#include "sunshine.glsl"

// Where the sun sees a point: x and y are texture coordinates, and z is its depth.
vec3 place_in_map(vec3 world) {
    vec3 clip = (sun_matrix * vec4(world, 1.0)).xyz;
    return vec3(0.5 + 0.5 * clip.xy, clip.z);
}

layout(location = 0) out vec4 pixel;

void main() {
    vec4 base = base_color();
    vec3 place = place_in_map(world_position);
    bool hard = draw.view == show_acne || draw.view == show_hard;
    pixel = paint(base, surface_normal(), hard ? hard_sunshine(place) : soft_sunshine(place));
    if (base.a < draw.alpha_cutoff) {
        discard;
    }
}
