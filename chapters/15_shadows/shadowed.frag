// [lookup]
#version 450
#extension GL_GOOGLE_include_directive : require
#include "../13_models/surface.glsl"

layout(set = 2, binding = 0) uniform Sun {
    mat4 sun_matrix;
};
layout(set = 3, binding = 0) uniform sampler2D shadow_map;

// Where the sun sees a point: x and y are texture coordinates, and z is its depth.
vec3 place_in_map(vec3 world) {
    vec3 clip = (sun_matrix * vec4(world, 1.0)).xyz;
    return vec3(0.5 + 0.5 * clip.xy, clip.z);
}

// 1 if the sun saw nothing nearer there, and otherwise 0.
float hard_sunshine(vec3 place) {
    float nearest = textureLod(shadow_map, place.xy, 0.0).r;
    return place.z <= nearest ? 1.0 : 0.0;
}

// [soft]
// How much of a square around the place, two texels a side, is in the sun.
float soft_sunshine(vec3 place) {
    vec2 size = vec2(textureSize(shadow_map, 0));
    vec2 here = place.xy * size; // In texels.
    float lit_area = 0.0;
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            vec2 middle = floor(here) + vec2(x, y) + 0.5;
            vec2 overlap = clamp(1.5 - abs(middle - here), 0.0, 1.0);
            lit_area += overlap.x * overlap.y * hard_sunshine(vec3(middle / size, place.z));
        }
    }
    return lit_area / 4.0;
}

// [main]
const uint show_acne = 5, show_hard = 6;

layout(location = 0) out vec4 pixel;

void main() {
    vec4 base = base_color();
    vec3 normal = surface_normal();
    if (base.a < draw.alpha_cutoff) {
        discard;
    }
    vec3 place = place_in_map(world_position);
    bool hard = draw.view == show_acne || draw.view == show_hard;
    pixel = paint(base, normal, hard ? hard_sunshine(place) : soft_sunshine(place));
}
// [end]
