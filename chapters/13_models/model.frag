#version 450
#extension GL_GOOGLE_include_directive : require
#include "surface.glsl"

layout(location = 0) out vec4 pixel;

void main() {
    vec4 base = base_color();
    pixel = paint(base, surface_normal(), 1.0);
    // Last, since the lines above look at neighbouring fragments, which must still be there.
    if (base.a < draw.alpha_cutoff) {
        discard;
    }
}
