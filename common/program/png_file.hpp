#pragma once

#include <vulkan/vulkan.h>

#include <string>
#include <vector>

namespace ff {

// Throws an Error unless a file could be saved at `path`. Leaves nothing behind.
void require_writable(const std::string& path);

// Saves three bytes a pixel, top row first. On failure, whatever was at `path` is untouched.
void save_png(const std::string& path, VkExtent2D size, const std::vector<uint8_t>& rgb);

} // namespace ff
