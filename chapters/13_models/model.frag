// [fragment-shader]
#version 450
#extension GL_GOOGLE_include_directive : require
#include "surface.glsl"

layout(location = 0) out vec4 pixel;

void main() {
    // These two look at neighbouring fragments, so they must come before any is discarded.
    vec4 base = base_color();
    vec3 normal = surface_normal();
    if (base.a < draw.alpha_cutoff) {
        discard;
    }
    pixel = paint(base, normal, 1.0);
}
// [end]
