// memory.cpp invents the types of memory, and allocations.cpp makes them behave.
#pragma once

#include "layer.hpp"

namespace ff::sim {

struct Memory {
    VkPhysicalDeviceMemoryProperties shown;
    uint32_t real_type[VK_MAX_MEMORY_TYPES];
};

// Awkward memory's window on the GPU, as on a discrete card without a resizable one.
constexpr uint32_t small_heap = 2;
constexpr VkDeviceSize small_heap_size = VkDeviceSize{256} << 20;

Memory memory_of(VkPhysicalDevice gpu);
void note_tiling(VkImage image, VkImageTiling tiling);

// Call once a frame, holding the Lock. Reports writes that have long gone without a flush.
void check_flushes();

} // namespace ff::sim
