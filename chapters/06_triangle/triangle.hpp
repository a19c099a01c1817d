#pragma once

#include "frame.hpp"
#include "pipeline.hpp"

namespace ff {

PipelineRecipe triangle_recipe();

// Call it inside a render pass.
void draw_triangle(const Frame& frame, const Pipeline& pipeline, VkExtent2D extent);

void report_triangle(const Pipeline& pipeline, VkExtent2D extent);

} // namespace ff
