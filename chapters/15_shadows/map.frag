#version 450
#extension GL_GOOGLE_include_directive : require
#include "../10_depth/srgb.glsl"

layout(set = 0, binding = 0) uniform sampler2D shadow_map;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 pixel;

void main() {
    float depth = texture(shadow_map, uv).r; // A depth image answers in its red channel.
    pixel = vec4(for_screen(vec3(depth)), 1.0);
}
