#version 450

layout(local_size_x = 64) in;

struct Firefly {
    vec3 position;
    float age;
    vec3 velocity;
    float size;
};

layout(set = 0, binding = 0, std430) buffer Swarm {
    Firefly swarm[]; // As many as the buffer holds.
};

layout(push_constant) uniform Step {
    float seconds;
};

void main() {
    uint index = gl_GlobalInvocationID.x;
    if (index >= swarm.length()) {
        return; // The last workgroup has more invocations than there are fireflies left.
    }
    Firefly fly = swarm[index];
    vec3 pull = -0.0625 * fly.position; // Towards the middle.
    vec3 whim = 0.04 * sin(fly.age * vec3(1.3, 1.9, 1.6));
    fly.velocity += seconds * (pull + whim);
    swarm[index].velocity = fly.velocity;
    swarm[index].position += seconds * fly.velocity;
    swarm[index].age += seconds;
}
