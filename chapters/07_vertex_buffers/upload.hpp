#pragma once

#include "buffer.hpp"

#include <cstddef>
#include <span>

namespace ff {

// A buffer for the GPU to copy from, which holds `bytes`.
Buffer stage(const Device& device, std::span<const std::byte> bytes);

// Ends the recording, and returns when the graphics queue has carried it out.
void submit_and_wait(const Device& device, VkCommandBuffer commands);

// A device-local buffer that holds `bytes`, which must not be empty. It waits for the GPU, so it
// is for start-up and not for every frame.
Buffer upload(const Device& device, std::span<const std::byte> bytes, VkBufferUsageFlags usage);

} // namespace ff
