#pragma once

#include "pipeline.hpp"

namespace ff {

class ShadowMap;

// Paint the map itself in shades of grey, in the largest square that fits the window.
PipelineRecipe map_viewer_recipe(const ShadowMap& map);
void draw_map(VkCommandBuffer commands, const Pipeline& viewer, const ShadowMap& map,
              VkExtent2D window);

} // namespace ff
