// Loaded through LD_PRELOAD, under ThreadSanitizer, which cannot see into the driver. Each use of
// a queue writes to a plain variable, so two uses that no lock orders show as a race on that.

#include <vulkan/vulkan.h>

#include <dlfcn.h>

namespace {

volatile bool queue_used = false; // One for all the queues, as the chapters have one lock for all.

} // namespace

#define REAL(function) reinterpret_cast<PFN_##function>(dlsym(RTLD_NEXT, #function))

extern "C" {

VkResult vkQueueSubmit(VkQueue queue, uint32_t submitCount, const VkSubmitInfo* pSubmits,
                       VkFence fence) {
    queue_used = true;
    return REAL(vkQueueSubmit)(queue, submitCount, pSubmits, fence);
}

VkResult vkQueueSubmit2(VkQueue queue, uint32_t submitCount, const VkSubmitInfo2* pSubmits,
                        VkFence fence) {
    queue_used = true;
    return REAL(vkQueueSubmit2)(queue, submitCount, pSubmits, fence);
}

VkResult vkQueuePresentKHR(VkQueue queue, const VkPresentInfoKHR* pPresentInfo) {
    queue_used = true;
    return REAL(vkQueuePresentKHR)(queue, pPresentInfo);
}

VkResult vkQueueWaitIdle(VkQueue queue) {
    queue_used = true;
    return REAL(vkQueueWaitIdle)(queue);
}

VkResult vkDeviceWaitIdle(VkDevice device) {
    queue_used = true;
    return REAL(vkDeviceWaitIdle)(device);
}

// The libraries that the suppressions name must not be unloaded.
int dlclose(void*) noexcept {
    return 0;
}

} // extern "C"
