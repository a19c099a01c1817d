// The fragment shader. Declare draw and the five textures first.
#include "brdf.glsl"
#include "environment.glsl"
#include "normals.glsl"
#include "scene.glsl"
#include "sky.glsl"

#include "../17_hdr/views.glsl"

layout(location = 4) in vec4 world_tangent;
layout(location = 0) out vec4 pixel;

const uint show_sunlight = 7;

vec3 mapped_normal() {
    vec3 normal = surface_normal();
    if (draw.normal_scale == 0.0) {
        return normal;
    }
    float side = gl_FrontFacing ? 1.0 : -1.0; // The back of a bump is a dent.
    vec4 derived = tangent_from_slopes(world_position, texture_uv, side * normal);
    vec4 tangent = world_tangent.w != 0.0 ? world_tangent : derived;
    vec3 texel = texture(normal_map, texture_uv).rgb;
    return side * bend_normal(side * normal, tangent, texel, draw.normal_scale);
}

void main() {
    vec4 base = base_color();
    vec2 factors = vec2(draw.metallic, draw.roughness);
    vec2 metal_rough = factors * texture(metal_rough_map, texture_uv).bg;
    float openness = mix(1.0, texture(occlusion_map, texture_uv).r, draw.occlusion_strength);
    vec3 glow = draw.glow * texture(glow_texture, texture_uv).rgb;
    Surface surface = Surface(base.rgb, metal_rough.x, metal_rough.y, mapped_normal());

    vec3 to_eye = normalize(scene.eye - world_position);
    vec3 light = sunshine() * reflected_sun(surface, to_eye, scene.to_sun);
    if (draw.view != show_sunlight) {
        light *= scene.sunlight * sun_color(scene.to_sun);
        light += openness * reflected_sky(surface, to_eye) + glow;
    }
    pixel = paint(base, surface.normal, light);
    if (base.a < draw.alpha_cutoff) {
        discard;
    }
}
