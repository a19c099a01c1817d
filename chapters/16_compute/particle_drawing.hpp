#pragma once

#include "pipeline.hpp"

namespace ff {

// For a pipeline that draws particles, with the scene's uniforms in a set of this layout.
PipelineRecipe particle_recipe(VkDescriptorSetLayout scene_layout);

// The pipeline and the uniforms must be bound.
void draw_particles(VkCommandBuffer commands, VkBuffer particles, uint32_t count);

} // namespace ff
