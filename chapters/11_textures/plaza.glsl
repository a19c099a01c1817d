#include "../10_depth/srgb.glsl"

layout(set = 1, binding = 0) uniform sampler2D picture;

layout(push_constant) uniform Push {
    uint show;
};
const uint show_depth = 1;
const uint show_color = 2;

layout(location = 0) in vec3 light;
layout(location = 1) in vec2 uv;
layout(location = 0) out vec4 pixel;

void paint(vec4 texel) {
    vec3 color = mix(vec3(1.0), texel.rgb, texel.a); // Where it is transparent, white shows.
    if (show == show_depth) {
        color = vec3(gl_FragCoord.z);
    } else if (show != show_color) {
        color *= light;
    }
    pixel = vec4(for_screen(color), 1.0);
}
