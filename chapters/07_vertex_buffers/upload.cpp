#include "upload.hpp"

#include "check.hpp"
#include "commands.hpp"

#include <cstring>

namespace ff {
namespace {

// [copy]
void record_copy(VkCommandBuffer commands, const Buffer& from, const Buffer& to) {
    const VkBufferCopy everything{.srcOffset = 0, .dstOffset = 0, .size = from.size()};
    vkCmdCopyBuffer(commands, from.handle(), to.handle(), 1, &everything);

    // Whatever this queue reads from now on, in any submission, sees what the copy wrote.
    const VkMemoryBarrier copied{
        .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
        .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT,
    };
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT,
                         VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 1, &copied, 0, nullptr, 0, nullptr);
}
// [end]

} // namespace

Buffer stage(const Device& device, std::span<const std::byte> bytes) {
    Buffer staging{device, bytes.size(), VK_BUFFER_USAGE_TRANSFER_SRC_BIT,
                   VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT};
    void* mapped = nullptr;
    FF_CHECK(vkMapMemory(device.handle(), staging.memory(), 0, VK_WHOLE_SIZE, 0, &mapped));
    std::memcpy(mapped, bytes.data(), bytes.size());
    vkUnmapMemory(device.handle(), staging.memory());
    return staging;
}

// [upload]
void submit_and_wait(const Device& device, VkCommandBuffer commands) {
    FF_CHECK(vkEndCommandBuffer(commands));

    const VkSubmitInfo submit{
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
        .commandBufferCount = 1,
        .pCommandBuffers = &commands,
    };
    const VkResult submitted = vkQueueSubmit(device.graphics_queue(), 1, &submit, VK_NULL_HANDLE);
    // Wait even after a failure: the staging buffer and the pool are about to go either way.
    FF_CHECK(vkQueueWaitIdle(device.graphics_queue()));
    FF_CHECK_RESULT(submitted, vkQueueSubmit);
}

Buffer upload(const Device& device, std::span<const std::byte> bytes, VkBufferUsageFlags usage) {
    const Buffer staging = stage(device, bytes);
    Buffer buffer{device, bytes.size(), usage | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                  VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT};

    const Owned<VkCommandPool> pool = create_pool(device);
    VkCommandBuffer commands = allocate_commands(device, pool.handle());
    begin_commands(commands);
    record_copy(commands, staging, buffer);
    submit_and_wait(device, commands);
    return buffer;
}
// [end]

} // namespace ff
