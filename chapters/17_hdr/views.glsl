// What --show changes. Declare scene, draw and base_texture first.
#include "../13_models/fragment.glsl"

layout(set = 2, binding = 0) uniform sampler2D shadow_map;
#include "../15_shadows/sunshine.glsl"

// How much of the sun reaches this fragment, from 0 to 1.
float sunshine() {
    vec3 clip = (scene.sun_matrix * vec4(world_position, 1.0)).xyz;
    if (max(abs(clip.x), abs(clip.y)) > 1.0 || clip.z > 1.0) {
        return 1.0; // Off the map.
    }
    vec3 place = vec3(0.5 + 0.5 * clip.xy, clip.z);
    bool hard = draw.view == show_acne || draw.view == show_hard;
    return hard ? hard_sunshine(place) : soft_sunshine(place);
}

// What goes in the picture, for a fragment that sends this light to the eye.
vec4 paint(vec4 base, vec3 normal, vec3 light) {
    if (draw.view == show_depth) {
        light = vec3(gl_FragCoord.z);
    } else if (draw.view == show_normals) {
        light = 0.5 + 0.5 * normal;
    } else if (draw.view == show_color || draw.unlit) {
        light = base.rgb;
    }
    // A file can hold any numbers, and bloom would spread one bad pixel over the whole picture.
    light = mix(clamp(light, 0.0, 1000.0), vec3(0.0), isnan(light));
    return vec4(light, draw.blended && !isnan(base.a) ? base.a : 1.0);
}
