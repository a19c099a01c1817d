#pragma once

#include "surface.hpp"

namespace ff {

// [gpu]
struct QueueFamily {
    VkQueueFlags flags = 0; // The kinds of work that its queues accept.
    uint32_t queue_count = 0;
    bool can_present = false; // To our surface.
};

// Everything that we ask about a physical device, as plain data.
struct Gpu {
    VkPhysicalDevice handle = VK_NULL_HANDLE;
    VkPhysicalDeviceProperties properties{};
    VkPhysicalDeviceFeatures features{};
    VkPhysicalDeviceMemoryProperties memory{};
    std::vector<std::string> extensions;
    std::vector<QueueFamily> families;
};
// [end]

std::vector<Gpu> describe_gpus(const Instance& instance, const Surface& surface);

} // namespace ff
