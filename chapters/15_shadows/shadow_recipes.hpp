#pragma once

#include "pipeline.hpp"

namespace ff {

// Each takes chapter 13's model_recipe, and changes it.

// For drawing into the map. Set 0 is the sun's matrix.
PipelineRecipe caster_recipe(PipelineRecipe recipe, VkDescriptorSetLayout sun);

// Pushes each triangle away from the sun, so that it does not shade itself.
PipelineRecipe with_bias(PipelineRecipe recipe);

// For drawing what the camera sees. Set 2 is the sun's matrix, and set 3 the map.
PipelineRecipe shadowed_recipe(PipelineRecipe recipe, VkDescriptorSetLayout sun,
                               VkDescriptorSetLayout map);

} // namespace ff
