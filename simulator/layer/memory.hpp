// memory.cpp invents the types of memory, and allocations.cpp makes them behave.
#pragma once

#include "layer.hpp"

#include <span>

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

// These take one of the driver's types. Hold the Lock.
VkResult allocate_real_memory(const Device& device, const VkMemoryAllocateInfo& info,
                              const VkAllocationCallbacks* allocator, VkDeviceMemory& memory);
void free_real_memory(VkDevice device, VkDeviceMemory memory,
                      const VkAllocationCallbacks* allocator);
void forget_allocations(VkDevice device); // Those that the program has leaked.

// An allocation as the GPU sees it. Empty unless the CPU can see it too. Hold the Lock.
std::span<char> gpu_bytes(VkDeviceMemory memory);

// Call once a frame, holding the Lock. Reports writes that have long gone without a flush.
void check_flushes();

} // namespace ff::sim
