#include "lanes.hpp"
#include "timeline.hpp"

Lane graphics_lane;
Lane transfer_lane;

void create_lanes() {
    graphics_lane = {queue, create_pool(family), create_timeline()};
    transfer_lane = {VK_NULL_HANDLE, create_pool(transfer_family), create_timeline()};
    vkGetDeviceQueue(device, transfer_family, 0, &transfer_lane.queue);
}

VkCommandBuffer begin_once(const Lane& lane) {
    VkCommandBuffer commands = allocate_commands(lane.pool);
    begin_commands(commands);
    return commands;
}

// Ends the recording, has the GPU carry it out, and frees the command buffer.
void submit_and_wait(Lane& lane, VkCommandBuffer commands) {
    check(vkEndCommandBuffer(commands), "recording a copy");
    const VkCommandBufferSubmitInfo work{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO,
                                         .commandBuffer = commands};
    const VkSemaphoreSubmitInfo signal{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO,
                                       .semaphore = lane.done,
                                       .value = ++lane.submitted,
                                       .stageMask = VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT};
    const VkSubmitInfo2 info{
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO_2,
        .commandBufferInfoCount = 1,
        .pCommandBufferInfos = &work,
        .signalSemaphoreInfoCount = 1,
        .pSignalSemaphoreInfos = &signal,
    };
    std::unique_lock hold(queue_lock);
    check(vkQueueSubmit2(lane.queue, 1, &info, VK_NULL_HANDLE), "submitting a copy");
    hold.unlock(); // Frames go on while we wait.
    wait_for(lane.done, lane.submitted);
    vkFreeCommandBuffers(device, lane.pool, 1, &commands);
}

void record_barrier(VkCommandBuffer commands, const VkBufferMemoryBarrier2& barrier) {
    const VkDependencyInfo dependency{.sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
                                      .bufferMemoryBarrierCount = 1,
                                      .pBufferMemoryBarriers = &barrier};
    vkCmdPipelineBarrier2(commands, &dependency);
}

void record_barrier(VkCommandBuffer commands, const VkImageMemoryBarrier2& barrier) {
    const VkDependencyInfo dependency{.sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
                                      .imageMemoryBarrierCount = 1,
                                      .pImageMemoryBarriers = &barrier};
    vkCmdPipelineBarrier2(commands, &dependency);
}

// One barrier, cut in two. With a single family, the halves are an ordinary chain of barriers.
VkCommandBuffer hand_over(VkCommandBuffer commands, auto barrier, Use before, Use after) {
    barrier.srcQueueFamilyIndex = transfer_family;
    barrier.dstQueueFamilyIndex = family;

    auto release = barrier;
    release.srcStageMask = before.stage;
    release.srcAccessMask = before.access;
    release.dstStageMask = VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT;
    record_barrier(commands, release);
    submit_and_wait(transfer_lane, commands);

    auto acquire = barrier;
    acquire.srcStageMask = VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT;
    acquire.dstStageMask = after.stage;
    acquire.dstAccessMask = after.access;
    VkCommandBuffer taking = begin_once(graphics_lane);
    record_barrier(taking, acquire);
    return taking;
}

VkCommandBuffer hand_over_buffer(VkCommandBuffer commands, VkBuffer buffer, Use before, Use after) {
    const VkBufferMemoryBarrier2 barrier{.sType = VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER_2,
                                         .buffer = buffer,
                                         .size = VK_WHOLE_SIZE};
    return hand_over(commands, barrier, before, after);
}

VkCommandBuffer hand_over_image(VkCommandBuffer commands, VkImage image, Use before, Use after) {
    const VkImageMemoryBarrier2 barrier{
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2,
        .oldLayout = before.layout,
        .newLayout = before.layout, // Only the owner changes.
        .image = image,
        .subresourceRange = whole_image,
    };
    return hand_over(commands, barrier, before, after);
}
