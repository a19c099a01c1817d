#version 450
#extension GL_GOOGLE_include_directive : require
#include "../10_depth/srgb.glsl"

layout(location = 0) in vec3 star_color;
layout(location = 0) out vec4 pixel;

void main() {
    pixel = vec4(for_screen(star_color), 1.0);
}
