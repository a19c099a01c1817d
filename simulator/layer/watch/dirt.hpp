// What stands in for undefined contents. On dirty-memory it is loud. On the other machines new
// memory is zeros, as a lucky program finds it, so that each run is like the last. Hold the Lock.
#pragma once

#include "resources.hpp"

namespace ff::sim {

// Whether the image is the GPU's alone, and its views name levels and layers as barriers do.
bool is_plain(const VkImageCreateInfo& info);

bool can_spoil(const VkImageCreateInfo& info);
VkImageCreateInfo made_spoilable(VkImageCreateInfo info);

// On dirty-memory, records a clear to the dirt. The image is left in its layout.
void spoil(VkCommandBuffer commands, const ImageRange& part, VkImageLayout layout);

// `info` is what the driver was given. `bytes` is empty if the CPU cannot see the memory.
VkResult fill_new_memory(const Device& device, const VkMemoryAllocateInfo& info,
                         VkDeviceMemory memory, std::span<char> bytes);

// On dirty-memory, a buffer has not been written wherever it still holds the dirt.
enum class Dirt { none, some, all };
Dirt dirt_in(const BufferRange& range);

// Whether the range holds what comes of doing arithmetic on the dirt.
bool was_computed_from_dirt(const BufferRange& range);

} // namespace ff::sim
