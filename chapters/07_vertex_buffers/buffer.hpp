#pragma once

#include "device.hpp"

namespace ff {

// The first type that is in `allowed`, a bit for each type, and has every `wanted` property.
// Throws an Error if there is none.
uint32_t choose_memory_type(const VkPhysicalDeviceMemoryProperties& memory, uint32_t allowed,
                            VkMemoryPropertyFlags wanted);

// [class]
// A buffer, and memory of its own to hold it.
class Buffer {
public:
    Buffer(const Device& device, VkDeviceSize size, VkBufferUsageFlags usage,
           VkMemoryPropertyFlags properties);

    VkBuffer handle() const { return buffer_.handle(); }
    VkDeviceMemory memory() const { return memory_.handle(); }
    VkDeviceSize size() const { return size_; }
    uint32_t memory_type() const { return memory_type_; }

private:
    VkDeviceSize size_;
    uint32_t memory_type_ = 0;
    Owned<VkDeviceMemory> memory_;
    Owned<VkBuffer> buffer_;
};
// [end]

} // namespace ff
