#pragma once

#include "device.hpp"

namespace ff {

// Memory for commands that are bound for the graphics queue.
Owned<VkCommandPool> create_pool(const Device& device);

// The buffer is freed with its pool.
VkCommandBuffer allocate_commands(const Device& device, VkCommandPool pool);

// Starts a recording that will be submitted once.
void begin_commands(VkCommandBuffer commands);

} // namespace ff
