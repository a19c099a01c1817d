#include "boxes.hpp"

#include "count.hpp"
#include "cube.hpp"
#include "depth.hpp"
#include "report.hpp"
#include "upload.hpp"

namespace ff {
namespace {

constexpr uint32_t vertex_code[]{
#include "boxes.vert.inc"
};
constexpr uint32_t fragment_code[]{
#include "boxes.frag.inc"
};

} // namespace

PipelineRecipe boxes_recipe(VkDescriptorSetLayout scene_layout) {
    PipelineRecipe recipe = cube_recipe(scene_layout); // For binding 0, and locations 0 and 1.
    recipe.vertex_shader = vertex_code;
    recipe.fragment_shader = fragment_code;
    recipe.push_constants = {{VK_SHADER_STAGE_FRAGMENT_BIT, 0, sizeof(uint32_t)}};

    recipe.bindings.push_back({1, sizeof(Box), VK_VERTEX_INPUT_RATE_INSTANCE});
    for (uint32_t column = 0; column < 4; ++column) {
        const auto offset =
            static_cast<uint32_t>(offsetof(Box, model) + column * sizeof(glm::vec4));
        recipe.attributes.push_back({2 + column, 1, VK_FORMAT_R32G32B32A32_SFLOAT, offset});
    }
    recipe.attributes.push_back({6, 1, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Box, color)});

    enable_depth_test(recipe);
    return recipe;
}

Boxes::Boxes(const Device& device, std::span<const Box> boxes)
    : cube_{make_cube(device)},
      instances_{upload(device, std::as_bytes(boxes), VK_BUFFER_USAGE_VERTEX_BUFFER_BIT)},
      count_{count_of(boxes)} {}

void Boxes::draw(VkCommandBuffer commands, const Pipeline& pipeline, uint32_t show) const {
    vkCmdPushConstants(commands, pipeline.layout(), VK_SHADER_STAGE_FRAGMENT_BIT, 0, sizeof show,
                       &show);
    VkBuffer instances = instances_.handle();
    const VkDeviceSize offset = 0;
    vkCmdBindVertexBuffers(commands, 1, 1, &instances, &offset);
    cube_.draw(commands, count_);
}

void report(const Boxes& boxes) {
    row("instances", fmt::format("{} of one cube, in one draw", boxes.count()));
}

} // namespace ff
