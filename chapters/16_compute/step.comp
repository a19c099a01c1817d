#version 450

layout(local_size_x_id = 0) in; // The size of a workgroup is specialization constant 0.

struct Particle {
    vec3 position;
    float size;
    vec3 velocity;
    float warmth;
};

layout(set = 0, binding = 0, std430) buffer Particles {
    Particle particles[]; // As many as the buffer holds.
};

layout(push_constant) uniform Step {
    uint count;
    float seconds;
};

const float radians_a_second = 0.7853982; // Once round in eight seconds.

vec3 acceleration(vec3 position) {
    return -radians_a_second * radians_a_second * position;
}

void main() {
    uint index = gl_GlobalInvocationID.x;
    if (index >= count) {
        return; // The last workgroup may have more invocations than there are particles left.
    }
    vec3 position = particles[index].position;
    vec3 velocity = particles[index].velocity + seconds * acceleration(position);
    particles[index].position = position + seconds * velocity;
    particles[index].velocity = velocity;
}
