// For LD_PRELOAD. At each present, prints the processor time that went on recording that frame.
// No frame is drawn: a software driver would draw it on the same cores, and empty their caches.
#include <vulkan/vulkan.h>

#include <cstdio>
#include <ctime>

#include <dlfcn.h>

namespace {

thread_local double begun = 0;
thread_local double took = 0;

double microseconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return 1e6 * static_cast<double>(now.tv_sec) + 1e-3 * static_cast<double>(now.tv_nsec);
}

} // namespace

#define REAL(function) reinterpret_cast<PFN_##function>(dlsym(RTLD_NEXT, #function))

VkResult vkBeginCommandBuffer(VkCommandBuffer commandBuffer,
                              const VkCommandBufferBeginInfo* pBeginInfo) {
    const VkResult result = REAL(vkBeginCommandBuffer)(commandBuffer, pBeginInfo);
    begun = microseconds();
    return result;
}

VkResult vkEndCommandBuffer(VkCommandBuffer commandBuffer) {
    took = microseconds() - begun;
    return REAL(vkEndCommandBuffer)(commandBuffer);
}

VkResult vkQueueSubmit(VkQueue queue, uint32_t submitCount, const VkSubmitInfo* pSubmits,
                       VkFence fence) {
    if (submitCount != 1 || pSubmits->waitSemaphoreCount == 0) { // Not a frame, but an upload.
        return REAL(vkQueueSubmit)(queue, submitCount, pSubmits, fence);
    }
    VkSubmitInfo only_semaphores = *pSubmits;
    only_semaphores.commandBufferCount = 0;
    return REAL(vkQueueSubmit)(queue, 1, &only_semaphores, fence);
}

VkResult vkQueuePresentKHR(VkQueue queue, const VkPresentInfoKHR* pPresentInfo) {
    std::fprintf(stderr, "recording: %f\n", took);
    return REAL(vkQueuePresentKHR)(queue, pPresentInfo);
}
