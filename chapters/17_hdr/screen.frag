#version 450
#extension GL_GOOGLE_include_directive : require
#include "../10_depth/srgb.glsl"
#include "tone.glsl"

layout(set = 0, binding = 0) uniform sampler2D picture;
layout(set = 1, binding = 0) uniform sampler2D bloom;

layout(push_constant) uniform Push {
    vec3 backdrop;
    float exposure;
    bool developed;
};

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 pixel;

void main() {
    // Alpha is how much of the pixel has been drawn on. The backdrop shows through the rest.
    vec4 sharp = texelFetch(picture, ivec2(gl_FragCoord.xy), 0);
    vec3 color = sharp.rgb;
    if (developed && sharp.a > 0.0) {
        color = sharp.a * develop(sharp.rgb / sharp.a, textureLod(bloom, uv, 0.0).rgb, exposure);
    }
    pixel = vec4(for_screen(color + (1.0 - sharp.a) * backdrop), 1.0);
}
