#include "commands.hpp"

#include "check.hpp"

namespace ff {

Owned<VkCommandPool> create_pool(const Device& device) {
    return create_pool(device, device.families().graphics);
}

Owned<VkCommandPool> create_pool(const Device& device, uint32_t family) {
    const VkCommandPoolCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .flags = VK_COMMAND_POOL_CREATE_TRANSIENT_BIT, // A hint: nothing in it lives long.
        .queueFamilyIndex = family,
    };
    VkCommandPool pool = VK_NULL_HANDLE;
    FF_CHECK(vkCreateCommandPool(device.handle(), &info, nullptr, &pool));
    return {device.handle(), pool, vkDestroyCommandPool};
}

VkCommandBuffer allocate_commands(const Device& device, VkCommandPool pool) {
    const VkCommandBufferAllocateInfo info{
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = pool,
        .level = VK_COMMAND_BUFFER_LEVEL_PRIMARY, // The kind that a queue accepts.
        .commandBufferCount = 1,
    };
    VkCommandBuffer commands = VK_NULL_HANDLE;
    FF_CHECK(vkAllocateCommandBuffers(device.handle(), &info, &commands));
    return commands;
}

void begin_commands(VkCommandBuffer commands) {
    const VkCommandBufferBeginInfo info{
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
        .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT,
    };
    FF_CHECK(vkBeginCommandBuffer(commands, &info));
}

} // namespace ff
