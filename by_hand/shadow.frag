#version 450
#extension GL_GOOGLE_include_directive : require
#include "draw.glsl"
#include "textures.glsl"

layout(location = 0) in float alpha;
layout(location = 1) in vec2 uv;

void main() {
    if (draw.alpha_cutoff > 0.0 && alpha * look_up(draw.color_map, uv).a < draw.alpha_cutoff) {
        discard; // The sun shines through the hole.
    }
}
