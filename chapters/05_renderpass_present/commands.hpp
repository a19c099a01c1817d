#pragma once

#include "device.hpp"

namespace ff {

// Memory for commands that are bound for the graphics queue, or for a queue of `family`.
Owned<VkCommandPool> create_pool(const Device& device);
Owned<VkCommandPool> create_pool(const Device& device, uint32_t family);

// The buffer is freed with its pool.
VkCommandBuffer allocate_commands(const Device& device, VkCommandPool pool);

// Starts a recording that will be submitted once.
void begin_commands(VkCommandBuffer commands);

} // namespace ff
