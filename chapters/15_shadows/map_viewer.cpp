#include "map_viewer.hpp"

#include "shadow_map.hpp"

#include <algorithm>

namespace ff {
namespace {

constexpr uint32_t vertex_code[]{
#include "map.vert.inc"
};
constexpr uint32_t fragment_code[]{
#include "map.frag.inc"
};

} // namespace

PipelineRecipe map_viewer_recipe(const ShadowMap& map) {
    return {
        .vertex_shader = vertex_code,
        .fragment_shader = fragment_code,
        .set_layouts = {map.texture().layout()},
    };
}

void draw_map(VkCommandBuffer commands, const Pipeline& viewer, const ShadowMap& map,
              VkExtent2D window) {
    const uint32_t side = std::min(window.width, window.height);
    const VkOffset2D corner{static_cast<int32_t>((window.width - side) / 2),
                            static_cast<int32_t>((window.height - side) / 2)};
    viewer.bind(commands, {.offset = corner, .extent = {side, side}});
    map.texture().bind(commands, viewer.layout(), 0);
    vkCmdDraw(commands, 3, 1, 0, 0);
}

} // namespace ff
