#pragma once

#include "image.hpp"
#include "pipeline.hpp"

namespace ff {

inline constexpr const char* horizon_views[]{"lit", "depth", "color", "mips", "aliasing"};

// The earlier options, with two more views.
OptionList horizon_options();

// The plaza's recipe, with a fragment shader that has those views.
PipelineRecipe horizon_recipe(VkDescriptorSetLayout scene_layout,
                              VkDescriptorSetLayout texture_layout);

void report_mipmaps(const Image& texture, const VkSamplerCreateInfo& sampler, const Gpu& gpu);

} // namespace ff
