// [fragment-shader]
#version 450
#extension GL_GOOGLE_include_directive : require
#include "../13_models/draw.glsl"

layout(set = 1, binding = 0) uniform sampler2D base_texture;

layout(location = 0) in vec2 texture_uv;
layout(location = 1) in float alpha;

void main() {
    bool masked = draw.alpha_cutoff > 0.0;
    if (masked && alpha * texture(base_texture, texture_uv).a < draw.alpha_cutoff) {
        discard; // The sun shines through the hole.
    }
}
// [end]
