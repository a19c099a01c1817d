#version 450
#extension GL_GOOGLE_include_directive : require
#include "srgb.glsl"

layout(push_constant) uniform Push {
    uint show;
};
const uint show_depth = 1;

layout(location = 0) in vec3 lit_color;
layout(location = 0) out vec4 pixel;

void main() {
    vec3 light = show == show_depth ? vec3(gl_FragCoord.z) : lit_color;
    pixel = vec4(for_screen(light), 1.0);
}
