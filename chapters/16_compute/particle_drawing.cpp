#include "particle_drawing.hpp"

#include "depth.hpp"
#include "galaxy.hpp"

namespace ff {
namespace {

constexpr uint32_t vertex_code[]{
#include "particle.vert.inc"
};
constexpr uint32_t fragment_code[]{
#include "particle.frag.inc"
};

} // namespace

PipelineRecipe particle_recipe(VkDescriptorSetLayout scene_layout) {
    PipelineRecipe recipe{
        .vertex_shader = vertex_code,
        .fragment_shader = fragment_code,
        .bindings = {{0, sizeof(Particle), VK_VERTEX_INPUT_RATE_INSTANCE}},
        .attributes = {{0, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Particle, position)},
                       {1, 0, VK_FORMAT_R32_SFLOAT, offsetof(Particle, size)},
                       {2, 0, VK_FORMAT_R32_SFLOAT, offsetof(Particle, warmth)}},
        .set_layouts = {scene_layout},
    };
    recipe.state.input_assembly.topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP;
    enable_depth_test(recipe);
    return recipe;
}

void draw_particles(VkCommandBuffer commands, VkBuffer particles, uint32_t count) {
    const VkDeviceSize offset = 0;
    vkCmdBindVertexBuffers(commands, 0, 1, &particles, &offset);
    vkCmdDraw(commands, 4, count, 0, 0); // Four corners, and an instance for each particle.
}

} // namespace ff
