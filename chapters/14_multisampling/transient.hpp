#pragma once

#include "image.hpp"

namespace ff {

// Device-local, and lazily allocated too if that is safe on this GPU and a type in `allowed`, a bit
// for each, is so.
VkMemoryPropertyFlags transient_memory(const Gpu& gpu, uint32_t allowed);

// An attachment that is cleared, drawn to and thrown away within one rendering.
Image make_transient(const Device& device, ImageRecipe recipe);

} // namespace ff
