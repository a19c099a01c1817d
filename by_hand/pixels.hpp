#pragma once

#include "gpu.hpp"

// Four channels for each pixel, row by row from the top.
struct Pixels {
    VkExtent2D extent;
    std::vector<uint8_t> rgba;
    VkFormat format = VK_FORMAT_R8G8B8A8_SRGB;
};

Pixels decode_pixels(const uint8_t* bytes, size_t size, const std::string& name);
Pixels load_panorama(const std::string& path);
