#version 450
#extension GL_EXT_buffer_reference : require

layout(local_size_x = 64) in;

// VkDrawIndexedIndirectCommand.
struct Command {
    uint index_count;
    uint instance_count;
    uint first_index;
    int vertex_offset;
    uint first_instance;
};

layout(buffer_reference, std430) buffer Commands {
    Command at[];
};

layout(buffer_reference, std430) buffer Copies {
    mat4 at[];
};

layout(push_constant) uniform Job {
    mat4 to_clip;
    vec3 centre; // Of the model's sphere.
    float radius;
    Copies given;
    Copies kept;
    Commands commands;
    uint copy_count;
    uint draw_count;
} job;

bool in_view(vec3 centre, float radius) {
    mat4 rows = transpose(job.to_clip);
    vec4 planes[6] = vec4[](rows[3] + rows[0], rows[3] - rows[0], // Left and right.
                            rows[3] + rows[1], rows[3] - rows[1], // Top and bottom.
                            rows[2], rows[3] - rows[2]);          // Near and far.
    for (int side = 0; side < 6; ++side) {
        if (dot(planes[side], vec4(centre, 1.0)) / length(planes[side].xyz) < -radius) {
            return false;
        }
    }
    return true;
}

void main() {
    if (gl_GlobalInvocationID.x >= job.copy_count) {
        return;
    }
    mat4 copy = job.given.at[gl_GlobalInvocationID.x];
    float scale = length(copy[0].xyz);
    if (in_view((copy * vec4(job.centre, 1.0)).xyz, scale * job.radius)) {
        uint place = atomicAdd(job.commands.at[0].instance_count, 1); // The count before ours.
        job.kept.at[place] = copy;
        for (uint draw = 1; draw < job.draw_count; ++draw) {
            atomicAdd(job.commands.at[draw].instance_count, 1);
        }
    }
}
