#pragma once

#include "buffer.hpp"

#include <cstddef>
#include <span>

namespace ff {

// A device-local buffer that holds `bytes`, which must not be empty. It waits for the GPU, so it
// is for start-up and not for every frame.
Buffer upload(const Device& device, std::span<const std::byte> bytes, VkBufferUsageFlags usage);

} // namespace ff
