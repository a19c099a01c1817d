#pragma once

#include "image.hpp"
#include "pixels.hpp"

namespace ff {

// The size of the level after one of this extent, and how many levels it takes to reach 1x1.
VkExtent2D next_level(VkExtent2D extent);
uint32_t level_count(VkExtent2D extent);

// A texture's recipe, with every level.
ImageRecipe mipmapped_recipe(VkExtent2D extent);

// Follows record_texture_copy. Fills each level from the one before, and leaves all as `sampled`.
void record_mipmaps(VkCommandBuffer commands, VkImage image, VkExtent2D extent);

// As upload_texture, with every level.
Image upload_mipmapped(const Device& device, const Pixels& pixels);

} // namespace ff
