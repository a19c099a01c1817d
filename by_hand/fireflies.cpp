#include "fireflies.hpp"
#include "buffers.hpp"
#include "descriptors.hpp"
#include "frames.hpp"
#include "pipeline.hpp"
#include "uniforms.hpp"

// Lengths are in radii of the scene, from its centre. Must match fireflies.comp.
struct Firefly {
    glm::vec3 position;
    float age; // In seconds. It also fills the gap that GLSL leaves after a vec3.
    glm::vec3 velocity;
    float size;
};

constexpr uint32_t firefly_count = 70;

std::vector<Firefly> hatch_fireflies() {
    std::vector<Firefly> swarm;
    for (uint32_t index = 0; index < firefly_count; ++index) {
        const auto n = static_cast<float>(index);
        const glm::vec3 dice = glm::fract(n * glm::vec3(0.819F, 0.671F, 0.549F)); // From 0 to 1.
        const float out = 0.15F + 0.5F * dice.x;
        const glm::vec3 position(out * std::cos(n), 0.4F * dice.y - 0.2F, out * std::sin(n));
        const glm::vec3 sideways = 0.25F * glm::cross(glm::vec3(0, 1, 0), position);
        swarm.push_back({position, n, sideways, 0.008F + 0.012F * dice.z});
    }
    return swarm;
}

const Use stepping{VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
                   VK_ACCESS_2_SHADER_READ_BIT | VK_ACCESS_2_SHADER_WRITE_BIT};

Buffer firefly_buffer;
VkPipelineLayout glow_layout = VK_NULL_HANDLE;
VkPipeline glow_pipeline = VK_NULL_HANDLE;

void create_glow_pipeline() {
    const VkPushConstantRange sphere{VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof(Sphere)};
    glow_layout = create_pipeline_layout({uniforms_layout}, {sphere});
    PipelineRecipe recipe{"fireflies.vert", "fireflies.frag"};
    recipe.layout = glow_layout;
    recipe.bindings.push_back({0, sizeof(Firefly), VK_VERTEX_INPUT_RATE_INSTANCE});
    recipe.attributes.push_back({0, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Firefly, position)});
    recipe.attributes.push_back({1, 0, VK_FORMAT_R32_SFLOAT, offsetof(Firefly, age)});
    recipe.attributes.push_back({2, 0, VK_FORMAT_R32_SFLOAT, offsetof(Firefly, size)});
    recipe.blended = true;
    recipe.behind = VK_BLEND_FACTOR_ONE; // Light adds up, in any order.
    glow_pipeline = create_pipeline(recipe);
}

VkDescriptorSet step_set = VK_NULL_HANDLE;
VkPipelineLayout step_layout = VK_NULL_HANDLE;
VkPipeline step_pipeline = VK_NULL_HANDLE;

void create_step_pipeline() {
    const VkDescriptorType type = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
    VkDescriptorSetLayout set_layout = create_set_layout(type, VK_SHADER_STAGE_COMPUTE_BIT);
    step_set = allocate_set(set_layout, type);
    write_buffer_descriptor(step_set, type, firefly_buffer.handle);
    const VkPushConstantRange seconds{VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof(float)};
    step_layout = create_pipeline_layout({set_layout}, {seconds});
    step_pipeline = create_compute_pipeline("fireflies.comp", step_layout);
}

void create_fireflies() {
    const std::vector<Firefly> swarm = hatch_fireflies();
    const VkBufferUsageFlags usage =
        VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
    firefly_buffer = upload(swarm.data(), swarm.size() * sizeof(Firefly), usage, at_exit, stepping);
    create_glow_pipeline();
    create_step_pipeline();
}

void draw_fireflies(VkCommandBuffer commands, Sphere scene) {
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, glow_pipeline);
    vkCmdSetCullMode(commands, VK_CULL_MODE_NONE);
    vkCmdSetFrontFace(commands, VK_FRONT_FACE_COUNTER_CLOCKWISE);
    bind_set(commands, glow_layout, 0, uniforms_set());
    vkCmdPushConstants(commands, glow_layout, VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof scene, &scene);
    const VkDeviceSize start = 0;
    vkCmdBindVertexBuffers(commands, 0, 1, &firefly_buffer.handle, &start);
    vkCmdDraw(commands, 6, firefly_count, 0, 0); // Six vertices for each instance.
}

void move_fireflies(VkCommandBuffer commands) {
    // The last step wrote them, and the last frame's draw has read them since.
    const Use last_frame{stepping.stage | fetching.stage, VK_ACCESS_2_SHADER_WRITE_BIT};
    memory_barrier(commands, last_frame, stepping);

    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, step_pipeline);
    bind_set(commands, step_layout, 0, step_set, VK_PIPELINE_BIND_POINT_COMPUTE);
    vkCmdPushConstants(commands, step_layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof frame_seconds,
                       &frame_seconds);
    vkCmdDispatch(commands, (firefly_count + 63) / 64, 1, 1); // Groups of 64, rounded up.

    memory_barrier(commands, stepping, fetching);
}
