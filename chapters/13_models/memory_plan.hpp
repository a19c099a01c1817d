#pragma once

#include "device.hpp"

#include <span>

namespace ff {

struct MemoryBlock {
    uint32_t type = 0;
    VkDeviceSize size = 0;
};

struct MemoryPlace {
    size_t block = 0;
    VkDeviceSize offset = 0;
};

struct MemoryPlan {
    std::vector<MemoryBlock> blocks; // One allocation each.
    std::vector<MemoryPlace> places; // One for each resource, in the order given.
};

// Packs resources into device-local blocks of at most `block_size`. One that is larger than that
// has a block to itself. They must all be buffers, or all optimally tiled images.
MemoryPlan plan_memory(const VkPhysicalDeviceMemoryProperties& memory,
                       std::span<const VkMemoryRequirements> resources, VkDeviceSize block_size);

// Gives all these images memory, in few allocations, which it returns.
std::vector<Owned<VkDeviceMemory>> bind_together(const Device& device,
                                                 std::span<const Owned<VkImage>> images);

} // namespace ff
