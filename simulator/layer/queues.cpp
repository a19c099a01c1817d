// Invented queues, which all hand their work to the one real queue.
#include "faults.hpp"
#include "findings.hpp"
#include "watch/parking.hpp"

namespace ff::sim {
namespace {

VKAPI_ATTR void VKAPI_CALL GetDeviceQueue(VkDevice device, uint32_t family, uint32_t /*index*/,
                                          VkQueue* queue) {
    log_line("used", "vkGetDeviceQueue");
    log_line("queue", std::to_string(family));
    std::vector<Queue>& queues = device_of(device).queues;
    *queue = family < queues.size() ? reinterpret_cast<VkQueue>(&queues[family]) : VK_NULL_HANDLE;
}

VKAPI_ATTR void VKAPI_CALL GetDeviceQueue2(VkDevice device, const VkDeviceQueueInfo2* info,
                                           VkQueue* queue) {
    GetDeviceQueue(device, info->queueFamilyIndex, info->queueIndex, queue);
}

// From these, ff-check can tell whether frames overlap.
void log_fence(const char* event, VkFence fence) {
    log_line(event, std::to_string(reinterpret_cast<uint64_t>(fence)));
}

VKAPI_ATTR VkResult VKAPI_CALL QueueSubmit(VkQueue queue, uint32_t count,
                                           const VkSubmitInfo* submits, VkFence fence) {
    const Lock lock;
    Device& device = device_of(queue);
    TRY(fault("vkQueueSubmit", device));
    log_fence("submitted", fence);
    for (const VkSubmitInfo* submit = submits; submit != submits + count; ++submit) {
        for (uint32_t index = 0; index < submit->signalSemaphoreCount; ++index) {
            check_signal(device, submit->pSignalSemaphores[index],
                         "VUID-vkQueueSubmit-pSignalSemaphores-00067");
        }
    }
    return device.lost ? VK_ERROR_DEVICE_LOST
                       : submit_work(queue, batches_of({submits, count}), fence);
}

VKAPI_ATTR VkResult VKAPI_CALL QueueSubmit2(VkQueue queue, uint32_t count,
                                            const VkSubmitInfo2* submits, VkFence fence) {
    const Lock lock;
    Device& device = device_of(queue);
    TRY(fault("vkQueueSubmit2", device));
    log_fence("submitted", fence);
    for (const VkSubmitInfo2* submit = submits; submit != submits + count; ++submit) {
        for (uint32_t index = 0; index < submit->signalSemaphoreInfoCount; ++index) {
            check_signal(device, submit->pSignalSemaphoreInfos[index].semaphore,
                         "VUID-vkQueueSubmit2-semaphore-03868");
        }
    }
    return device.lost ? VK_ERROR_DEVICE_LOST
                       : submit_work(queue, batches_of({submits, count}), fence);
}

bool is_lost(VkDevice device) {
    const Lock lock;
    return device_of(device).lost;
}

// On a lost device a wait may succeed or fail. Ours succeed: after a failed one, older validation
// takes the work to be unfinished, and blames the program for all that it destroys.
VkResult wait_for_idle(const char* call, Device& device) {
    const Lock lock;
    TRY(NEXT(device.handle, vkQueueWaitIdle)(device.real_queue));
    return fault(call, device);
}

VKAPI_ATTR VkResult VKAPI_CALL QueueWaitIdle(VkQueue queue) {
    const Lock lock;
    presents_finished([&](const Present& present) { return present.queue == queue; });
    return wait_for_idle("vkQueueWaitIdle", device_of(queue));
}

VKAPI_ATTR VkResult VKAPI_CALL DeviceWaitIdle(VkDevice device) {
    const Lock lock;
    presents_finished([&](const Present& present) { return present.device == device; });
    return wait_for_idle("vkDeviceWaitIdle", device_of(device));
}

VKAPI_ATTR VkResult VKAPI_CALL WaitForFences(VkDevice handle, uint32_t count, const VkFence* fences,
                                             VkBool32 all, uint64_t timeout) {
    Device& device = device_of(handle);
    TRY(fault("vkWaitForFences", device));
    for (uint32_t index = 0; index < count; ++index) {
        log_fence("awaited", fences[index]);
    }
    const auto wait = NEXT(handle, vkWaitForFences);
    if (!is_lost(handle)) {
        return wait(handle, count, fences, all, timeout); // Without the lock, as it may be long.
    }
    // A lost device must not keep anyone waiting for work that it refused.
    const Lock lock;
    TRY(NEXT(handle, vkQueueWaitIdle)(device.real_queue));
    return wait(handle, count, fences, all, 0) == VK_SUCCESS ? VK_SUCCESS : VK_ERROR_DEVICE_LOST;
}

VKAPI_ATTR VkResult VKAPI_CALL GetFenceStatus(VkDevice device, VkFence fence) {
    const VkResult status = NEXT(device, vkGetFenceStatus)(device, fence);
    return status == VK_NOT_READY && is_lost(device) ? VK_ERROR_DEVICE_LOST : status;
}

VKAPI_ATTR VkResult VKAPI_CALL WaitSemaphores(VkDevice device, const VkSemaphoreWaitInfo* info,
                                              uint64_t timeout) {
    // In short spells, since another thread may lose the device before it has sent the signal.
    constexpr uint64_t spell = 100'000'000;
    for (;; timeout -= spell) {
        const bool lost = is_lost(device);
        const VkResult result =
            NEXT(device, vkWaitSemaphores)(device, info, std::min(timeout, spell));
        if (result != VK_TIMEOUT || lost || timeout <= spell) {
            return lost && result == VK_TIMEOUT ? VK_ERROR_DEVICE_LOST : result;
        }
    }
}

VKAPI_ATTR void VKAPI_CALL DestroySemaphore(VkDevice device, VkSemaphore semaphore,
                                            const VkAllocationCallbacks* allocator) {
    const Lock lock;
    // The next semaphore may be given the same handle.
    presents_finished([&](const Present& present) { return present.semaphore == semaphore; });
    NEXT(device, vkDestroySemaphore)(device, semaphore, allocator);
}

} // namespace

Hooks queue_hooks() {
    return {HOOK(GetDeviceQueue), HOOK(GetDeviceQueue2), HOOK(QueueSubmit),   HOOK(QueueSubmit2),
            HOOK(QueueWaitIdle),  HOOK(DeviceWaitIdle),  HOOK(WaitForFences), HOOK(GetFenceStatus),
            HOOK(WaitSemaphores), HOOK(DestroySemaphore)};
}

} // namespace ff::sim
