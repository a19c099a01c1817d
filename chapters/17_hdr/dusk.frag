#version 450
#extension GL_GOOGLE_include_directive : require
#include "../13_models/draw.glsl"
#include "../13_models/textures.glsl"
#include "scene.glsl"
#include "sky.glsl"
#include "views.glsl"

layout(location = 0) out vec4 pixel;

vec3 daylight(vec3 normal) {
    vec3 sun = sun_color(scene.to_sun) * max(dot(normal, scene.to_sun), 0.0);
    vec3 above = normalize(vec3(normal.x, 0.5 + abs(normal.y), normal.z));
    vec3 ambient = clear_sky(above, scene.to_sun) * (0.8 + 0.6 * normal.y);
    return scene.sunlight * (sunshine() * sun + ambient);
}

void main() {
    vec4 base = base_color();
    vec3 normal = surface_normal();
    vec3 glow = draw.glow * texture(glow_texture, texture_uv).rgb;
    pixel = paint(base, normal, base.rgb * daylight(normal) + glow);
    if (base.a < draw.alpha_cutoff) {
        discard;
    }
}
