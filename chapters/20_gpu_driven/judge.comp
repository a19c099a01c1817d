#version 450
#extension GL_GOOGLE_include_directive : require
#extension GL_EXT_buffer_reference : require
#include "copies.glsl"

layout(local_size_x_id = 0) in; // 32: each workgroup fills one uint, with a bit for each copy.

layout(buffer_reference, std430) writeonly buffer Verdicts { uint at[]; };

layout(push_constant) uniform JudgeConstants {
    vec4 planes[6];
    Copies copies;
    Verdicts verdicts;
    uint copy_count;
};

shared uint bits;

// [test]
bool is_kept(vec4 sphere) {
    for (int i = 0; i < 6; ++i) {
        // Unlike dot(), this may be neither fused nor reordered, so a CPU can get the same answer.
        vec4 plane = planes[i];
        precise float inside =
            plane.x * sphere.x + plane.y * sphere.y + plane.z * sphere.z + plane.w;
        if (inside < -sphere.w) {
            return false;
        }
    }
    return true;
}
// [end]

void main() {
    uint copy = gl_GlobalInvocationID.x;
    uint place = gl_LocalInvocationIndex;
    if (place == 0) {
        bits = 0;
    }
    barrier();
    if (copy < copy_count && is_kept(copies.at[copy].bounds)) {
        atomicOr(bits, 1u << place);
    }
    barrier();
    if (place == 0) {
        verdicts.at[gl_WorkGroupID.x] = bits;
    }
}
