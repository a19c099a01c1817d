#pragma once

#include "image.hpp"
#include "pipeline.hpp"

namespace ff {

// The most precise format that can be a depth attachment and do `also`. It never has a stencil.
VkFormat choose_depth_format(const Gpu& gpu, VkFormatFeatureFlags also = 0);

ImageRecipe depth_recipe(const Gpu& gpu, VkExtent2D extent);

// Records the barrier that lets this frame use the image after the last one, and returns an
// attachment that clears it and keeps nothing.
VkRenderingAttachmentInfo prepare_depth(VkCommandBuffer commands, const Image& depth);

// Makes nearer fragments hide farther ones.
void enable_depth_test(PipelineRecipe& recipe);

// A pipeline for attachments of these formats. `color` is VK_FORMAT_UNDEFINED if there is none.
Pipeline make_depth_pipeline(const Device& device, const PipelineRecipe& recipe, VkFormat color,
                             VkFormat depth);

} // namespace ff
