#include "timeline.hpp"

VkSemaphore create_timeline() {
    const VkSemaphoreTypeCreateInfo type{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO,
                                         .semaphoreType = VK_SEMAPHORE_TYPE_TIMELINE};
    const VkSemaphoreCreateInfo info{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO,
                                     .pNext = &type};
    VkSemaphore timeline = VK_NULL_HANDLE;
    check(vkCreateSemaphore(device, &info, nullptr, &timeline), "creating a timeline");
    at_exit.push_back([=] { vkDestroySemaphore(device, timeline, nullptr); });
    return timeline;
}

void wait_for(VkSemaphore timeline, uint64_t value) {
    const VkSemaphoreWaitInfo info{
        .sType = VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO,
        .semaphoreCount = 1,
        .pSemaphores = &timeline,
        .pValues = &value,
    };
    check(vkWaitSemaphores(device, &info, UINT64_MAX), "waiting for a timeline");
}
