#include "timeline.hpp"

#include "check.hpp"
#include "commands.hpp"

namespace ff {

Timeline::Timeline(const Device& device, std::mutex& queue_lock)
    : device_{device}, queue_lock_{queue_lock} {
    const VkSemaphoreTypeCreateInfo type{
        .sType = VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO,
        .semaphoreType = VK_SEMAPHORE_TYPE_TIMELINE,
        .initialValue = finished_,
    };
    const VkSemaphoreCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO,
        .pNext = &type,
    };
    VkSemaphore semaphore = VK_NULL_HANDLE;
    FF_CHECK(vkCreateSemaphore(device.handle(), &info, nullptr, &semaphore));
    semaphore_ = {device.handle(), semaphore, vkDestroySemaphore};
    device.set_name(VK_OBJECT_TYPE_SEMAPHORE, reinterpret_cast<uint64_t>(semaphore), "timeline");
}

void Timeline::run(uint32_t family, const std::function<void(VkCommandBuffer)>& record) {
    const Owned<VkCommandPool> pool = create_pool(device_, family); // No other thread sees it.
    VkCommandBuffer commands = allocate_commands(device_, pool.handle());
    begin_commands(commands);
    record(commands);
    FF_CHECK(vkEndCommandBuffer(commands));
    submit(family, commands);
    wait();
}

// [frames]
void Timeline::wait_for_frames() {
    // A signal waits for all that its queue was given earlier, so it needs no commands of its own.
    submit(device_.families().graphics, VK_NULL_HANDLE);
    wait();
}
// [end]

void Timeline::submit(uint32_t family, VkCommandBuffer commands) {
    // The CPU has seen this value already. The wait is what orders one queue's work after
    // another's.
    const VkSemaphoreSubmitInfo last{
        .sType = VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO,
        .semaphore = semaphore_.handle(),
        .value = finished_,
        .stageMask = VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT,
    };
    VkSemaphoreSubmitInfo next = last;
    next.value = ++submitted_;
    const VkCommandBufferSubmitInfo work{
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO,
        .commandBuffer = commands,
    };
    const VkSubmitInfo2 info{
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO_2,
        .waitSemaphoreInfoCount = 1,
        .pWaitSemaphoreInfos = &last,
        .commandBufferInfoCount = commands != VK_NULL_HANDLE ? 1U : 0U,
        .pCommandBufferInfos = &work,
        .signalSemaphoreInfoCount = 1,
        .pSignalSemaphoreInfos = &next,
    };
    VkQueue queue = VK_NULL_HANDLE;
    const std::scoped_lock lock{queue_lock_};
    vkGetDeviceQueue(device_.handle(), family, 0, &queue);
    if (const VkResult result = vkQueueSubmit2(queue, 1, &info, VK_NULL_HANDLE); result < 0) {
        // No signal will come, yet a lost GPU may hold on to what is about to be destroyed.
        FF_CHECK(vkQueueWaitIdle(queue));
        FF_CHECK_RESULT(result, vkQueueSubmit2);
    }
}

// It holds no lock, so frames go on meanwhile.
void Timeline::wait() {
    VkSemaphore semaphore = semaphore_.handle();
    const VkSemaphoreWaitInfo info{
        .sType = VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO,
        .semaphoreCount = 1,
        .pSemaphores = &semaphore,
        .pValues = &submitted_,
    };
    FF_CHECK(vkWaitSemaphores(device_.handle(), &info, UINT64_MAX));
    finished_ = submitted_;
}

} // namespace ff
