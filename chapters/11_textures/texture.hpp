#pragma once

#include "barrier.hpp"
#include "image.hpp"
#include "pixels.hpp"

namespace ff {

inline constexpr ImageUse never_used{
    .stages = VK_PIPELINE_STAGE_2_NONE,
    .access = VK_ACCESS_2_NONE,
    .layout = VK_IMAGE_LAYOUT_UNDEFINED,
};
inline constexpr ImageUse transfer_target{
    .stages = VK_PIPELINE_STAGE_2_TRANSFER_BIT,
    .access = VK_ACCESS_2_TRANSFER_WRITE_BIT,
    .layout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
};
inline constexpr ImageUse sampled{
    .stages = VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,
    .access = VK_ACCESS_2_SHADER_READ_BIT,
    .layout = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
};

// For colours that are copied in and then sampled.
ImageRecipe texture_recipe(VkExtent2D extent);

// Records a copy of the pixels at `offset`, a multiple of 4, into level 0 of a new image. It leaves
// the whole image as `transfer_target`.
void record_texture_copy(VkCommandBuffer commands, VkBuffer staging, VkDeviceSize offset,
                         VkImage image, VkExtent2D extent);

// An image that holds `pixels`, left as `sampled`. It waits for the GPU, so it is for start-up.
Image upload_texture(const Device& device, const Pixels& pixels);

} // namespace ff
