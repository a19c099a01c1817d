#include "errands.hpp"

namespace ff::sim {

Errands::~Errands() {
    NEXT(device_.handle, vkDestroyCommandPool)(device_.handle, pool_, nullptr);
}

VkResult Errands::create_commands() {
    VkDevice device = device_.handle;
    const VkCommandPoolCreateInfo pool{.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
                                       .queueFamilyIndex = device_.real_family};
    TRY(NEXT(device, vkCreateCommandPool)(device, &pool, nullptr, &pool_));
    const VkCommandBufferAllocateInfo one{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
                                          .commandPool = pool_,
                                          .commandBufferCount = 1};
    TRY(NEXT(device, vkAllocateCommandBuffers)(device, &one, &commands_));
    return device_.adopt(device, commands_);
}

VkResult Errands::run(const std::function<void(VkCommandBuffer)>& record) {
    if (commands_ == VK_NULL_HANDLE) {
        TRY(create_commands());
    }
    const VkCommandBufferBeginInfo begin{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
    TRY(NEXT(commands_, vkResetCommandPool)(device_.handle, pool_, 0));
    TRY(NEXT(commands_, vkBeginCommandBuffer)(commands_, &begin));
    record(commands_);
    TRY(NEXT(commands_, vkEndCommandBuffer)(commands_));
    const VkSubmitInfo submit{.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                              .commandBufferCount = 1,
                              .pCommandBuffers = &commands_};
    TRY(NEXT(commands_, vkQueueSubmit)(device_.real_queue, 1, &submit, VK_NULL_HANDLE));
    return NEXT(commands_, vkQueueWaitIdle)(device_.real_queue);
}

void change_layout(VkCommandBuffer commands, VkImage image, VkImageLayout from, VkImageLayout to,
                   const VkImageSubresourceRange& range) {
    const VkImageMemoryBarrier barrier{.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                       .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
                                       .dstAccessMask =
                                           VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,
                                       .oldLayout = from,
                                       .newLayout = to,
                                       .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
                                       .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
                                       .image = image,
                                       .subresourceRange = range};
    constexpr VkPipelineStageFlags all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
    const auto record = NEXT(commands, vkCmdPipelineBarrier);
    record(commands, all, all, 0, 0, nullptr, 0, nullptr, 1, &barrier);
}

} // namespace ff::sim
