#version 450
#extension GL_EXT_buffer_reference : require

// One workgroup lists the kept copies in their own order, which an atomic counter would shuffle.
layout(local_size_x_id = 0) in;

struct DrawCommand { // VkDrawIndexedIndirectCommand.
    uint index_count;
    uint instance_count;
    uint first_index;
    int vertex_offset;
    uint first_instance;
};

layout(buffer_reference, std430) readonly buffer Verdicts { uint at[]; };
layout(buffer_reference, std430) writeonly buffer Kept { uint count; uint at[]; };
layout(buffer_reference, std430) writeonly buffer Draws { DrawCommand at[]; };

layout(push_constant) uniform GatherConstants {
    Verdicts verdicts;
    Kept kept;
    Draws draws;
    uint word_count;
    uint draw_count;
};

shared uint counts[gl_WorkGroupSize.x];

void main() {
    // Each invocation counts the bits in its own stretch of the verdicts.
    uint me = gl_LocalInvocationIndex;
    uint first = word_count * me / gl_WorkGroupSize.x;
    uint end = word_count * (me + 1) / gl_WorkGroupSize.x;
    uint mine = 0;
    for (uint word = first; word < end; ++word) {
        mine += bitCount(verdicts.at[word]);
    }
    counts[me] = mine;
    barrier();

    // Its copies go after those of every invocation before it: a prefix sum.
    uint next = 0;
    uint total = 0;
    for (uint other = 0; other < gl_WorkGroupSize.x; ++other) {
        next += other < me ? counts[other] : 0;
        total += counts[other];
    }
    for (uint word = first; word < end; ++word) {
        for (uint bits = verdicts.at[word]; bits != 0; bits &= bits - 1) {
            kept.at[next++] = 32 * word + findLSB(bits);
        }
    }

    for (uint draw = me; draw < draw_count; draw += gl_WorkGroupSize.x) {
        draws.at[draw].instance_count = total;
    }
    if (me == 0) {
        kept.count = total;
    }
}
