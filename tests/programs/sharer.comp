#version 450

layout(push_constant) uniform Clock { float seconds; };
layout(binding = 0) buffer Pose { float angles[36]; }; // One for each vertex.

void main() {
    angles[gl_GlobalInvocationID.x] = 2.0 * seconds;
}
