#version 450
#extension GL_GOOGLE_include_directive : require
#include "brdf.glsl"
#include "draw.glsl"
#include "environment.glsl"
#include "normals.glsl"
#include "scene.glsl"
#include "sky.glsl"
#include "textures.glsl"

layout(set = 2, binding = 0) uniform sampler2D shadow_map;

layout(location = 0) in vec4 tint;
layout(location = 1) in vec2 uv;
layout(location = 2) in vec3 world_position;
layout(location = 3) in vec3 world_normal;
layout(location = 4) in vec4 world_tangent;
layout(location = 0) out vec4 result;

// Has length 1, and points out of the side that we see.
vec3 surface_normal() {
    // The steps to the next pixel down and the next to the right both lie in the triangle.
    vec3 flat_normal = cross(normalize(dFdy(world_position)), normalize(dFdx(world_position)));
    vec3 given = gl_FrontFacing ? world_normal : -world_normal;
    return normalize(length(given) > 0.0 ? given : flat_normal);
}

// 1 if the sun saw nothing nearer at this place in its map, and otherwise 0.
float sun_sees(vec2 place, float depth) {
    return depth <= textureLod(shadow_map, place, 0.0).r ? 1.0 : 0.0;
}

// How much of a square around this fragment, two texels a side, is in the sun.
float sunshine() {
    vec3 clip = (scene.sun_matrix * vec4(world_position, 1.0)).xyz;
    if (max(abs(clip.x), abs(clip.y)) > 1.0 || clip.z > 1.0) {
        return 1.0; // Off the map.
    }
    vec2 size = vec2(textureSize(shadow_map, 0));
    vec2 here = (0.5 + 0.5 * clip.xy) * size; // In texels.
    float lit_area = 0.0;
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            vec2 middle = floor(here) + vec2(x, y) + 0.5;
            vec2 overlap = clamp(1.5 - abs(middle - here), 0.0, 1.0);
            lit_area += overlap.x * overlap.y * sun_sees(middle / size, clip.z);
        }
    }
    return lit_area / 4.0;
}

vec3 mapped_normal() {
    vec3 normal = surface_normal();
    if (draw.normal_scale == 0.0) {
        return normal;
    }
    float side = gl_FrontFacing ? 1.0 : -1.0; // The back of a bump is a dent.
    vec4 derived = tangent_from_slopes(world_position, uv, side * normal);
    vec4 tangent = world_tangent.w != 0.0 ? world_tangent : derived;
    vec3 texel = look_up(draw.normal_map, uv).rgb;
    return side * bend_normal(side * normal, tangent, texel, draw.normal_scale);
}

void main() {
    // All of these look at neighbouring fragments, so they come before any is discarded.
    vec4 albedo = clamp(tint, 0.0, 1.0) * look_up(draw.color_map, uv);
    vec2 factors = clamp(vec2(draw.metallic, draw.roughness), 0.0, 1.0);
    vec2 metal_rough = factors * look_up(draw.metal_rough_map, uv).bg;
    float openness = mix(1.0, look_up(draw.occlusion_map, uv).r, draw.occlusion_strength);
    vec3 light = draw.emission * look_up(draw.emission_map, uv).rgb;
    Surface surface = Surface(albedo.rgb, metal_rough.x, metal_rough.y, mapped_normal());
    if (albedo.a < draw.alpha_cutoff) {
        discard;
    }
    vec3 to_eye = normalize(scene.eye - world_position);
    vec3 sun = scene.sunlight * sun_color(scene.to_sun) * sunshine();
    light += sun * reflected_sun(surface, to_eye, scene.to_sun);
    light += openness * reflected_sky(surface, to_eye);
    result = vec4(draw.unlit ? albedo.rgb : clamp(light, 0.0, 1000.0), albedo.a); // Never infinite.
}
