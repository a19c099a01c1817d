#include "buffer.hpp"

#include "check.hpp"
#include "names.hpp"

namespace ff {
namespace {

// If shaders are to reach a buffer by its address, its memory must be told so too.
const VkMemoryAllocateFlagsInfo* allocation_flags(VkBufferUsageFlags usage) {
    static constexpr VkMemoryAllocateFlagsInfo addressable{
        .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO,
        .flags = VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT,
    };
    return (usage & VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT) != 0 ? &addressable : nullptr;
}

} // namespace

uint32_t choose_memory_type(const VkPhysicalDeviceMemoryProperties& memory, uint32_t allowed,
                            VkMemoryPropertyFlags wanted) {
    for (uint32_t type = 0; type < memory.memoryTypeCount; ++type) {
        const bool is_allowed = (allowed & (1U << type)) != 0;
        const bool has_all = (memory.memoryTypes[type].propertyFlags & wanted) == wanted;
        if (is_allowed && has_all) {
            return type;
        }
    }
    throw Error{"no memory type for this buffer is " + memory_flag_names(wanted),
                "Ask for fewer properties."};
}

// [constructor]
Buffer::Buffer(const Device& device, VkDeviceSize size, VkBufferUsageFlags usage,
               VkMemoryPropertyFlags properties)
    : size_{size} {
    const VkBufferCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = size,
        .usage = usage,
        .sharingMode = VK_SHARING_MODE_EXCLUSIVE, // Only the graphics queue will touch it.
    };
    VkBuffer buffer = VK_NULL_HANDLE;
    FF_CHECK(vkCreateBuffer(device.handle(), &info, nullptr, &buffer));
    buffer_ = {device.handle(), buffer, vkDestroyBuffer};

    VkMemoryRequirements requirements{};
    vkGetBufferMemoryRequirements(device.handle(), buffer, &requirements);
    memory_type_ = choose_memory_type(device.gpu().memory, requirements.memoryTypeBits, properties);

    const VkMemoryAllocateInfo allocation{
        .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
        .pNext = allocation_flags(usage),    // Null, for the buffers of this chapter.
        .allocationSize = requirements.size, // May be more than we asked for.
        .memoryTypeIndex = memory_type_,
    };
    VkDeviceMemory memory = VK_NULL_HANDLE;
    FF_CHECK(vkAllocateMemory(device.handle(), &allocation, nullptr, &memory));
    memory_ = {device.handle(), memory, vkFreeMemory};

    FF_CHECK(vkBindBufferMemory(device.handle(), buffer, memory, 0));
}
// [end]

} // namespace ff
