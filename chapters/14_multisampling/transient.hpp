#pragma once

#include "image.hpp"

namespace ff {

// Device-local, and lazily allocated too if a type in `allowed`, a bit for each, is so.
VkMemoryPropertyFlags transient_memory(const VkPhysicalDeviceMemoryProperties& memory,
                                       uint32_t allowed);

// An attachment that is cleared, drawn to and thrown away within one rendering.
Image make_transient(const Device& device, ImageRecipe recipe);

} // namespace ff
