#include "../09_camera/scene.glsl"
#include "../10_depth/srgb.glsl"
#include "draw.glsl"
#include "textures.glsl"

#include "fragment.glsl"

const vec3 sun_light = vec3(0.86, 0.76, 0.60);
const vec3 sky_light = vec3(0.24, 0.30, 0.42);
const vec3 ground_light = vec3(0.14, 0.12, 0.11);

// `sunshine` is how much of the sun reaches this point, from 0 to 1.
vec3 daylight(vec3 normal, float sunshine) {
    float facing_sun = max(dot(normal, scene.to_sun), 0.0);
    float facing_up = 0.5 + 0.5 * normal.y;
    return sunshine * facing_sun * sun_light + mix(ground_light, sky_light, facing_up);
}

vec4 paint(vec4 base, vec3 normal, float sunshine) {
    vec3 light = base.rgb;
    if (draw.view == show_depth) {
        light = vec3(gl_FragCoord.z);
    } else if (draw.view == show_normals) {
        light = 0.5 + 0.5 * normal;
    } else if (draw.view != show_color && !draw.unlit) {
        light *= daylight(normal, sunshine);
        light += draw.glow * texture(glow_texture, texture_uv).rgb;
    }
    return vec4(for_screen(light), draw.blended ? base.a : 1.0);
}
