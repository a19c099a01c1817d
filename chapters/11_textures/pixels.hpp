#pragma once

#include <vulkan/vulkan.h>

#include <vector>

namespace ff {

// A picture in the CPU's memory: four bytes a pixel, in sRGB, row by row from the top left.
struct Pixels {
    VkExtent2D extent{};
    std::vector<uint8_t> rgba;
    bool is_data = false; // The bytes are plain numbers and not colours, so sRGB does not apply.
};

// A glazed tile with an F on it, which shows at a glance if it is turned or mirrored.
Pixels tile_pixels();

// The size to which shrink_to_fit brings a picture of this extent.
VkExtent2D fitted_extent(VkExtent2D extent, uint32_t longest_side);

// Scales the picture down by a whole factor, if it must, until neither side is too long. It
// averages light, not sRGB numbers, and a pixel counts for as much as it is opaque.
Pixels shrink_to_fit(Pixels pixels, uint32_t longest_side);

} // namespace ff
