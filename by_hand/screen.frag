#version 450
#extension GL_GOOGLE_include_directive : require
#include "tone.glsl"

layout(set = 0, binding = 0) uniform sampler2D picture;
layout(set = 1, binding = 0) uniform sampler2D bloom;

layout(push_constant) uniform Push {
    float exposure;
};

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 result;

void main() {
    vec3 sharp = texelFetch(picture, ivec2(gl_FragCoord.xy), 0).rgb;
    result = vec4(develop(sharp, textureLod(bloom, uv, 0.0).rgb, exposure), 1.0);
}
