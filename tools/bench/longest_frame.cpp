// For LD_PRELOAD. Prints the longest that the frame loop took from one present to the next, less
// its waits for the GPU and the screen. Waits for a lock count, as does all other work.
#include <vulkan/vulkan.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <optional>

#include <dlfcn.h>

namespace {

using Clock = std::chrono::steady_clock;
using Milliseconds = std::chrono::duration<double, std::milli>;

std::optional<Clock::time_point> frame_start; // Moved on by the length of each wait.
Milliseconds longest{0};

template <typename Function, typename... Arguments>
VkResult uncounted(Function function, Arguments... arguments) {
    const Clock::time_point start = Clock::now();
    const VkResult result = function(arguments...);
    if (frame_start) {
        *frame_start += Clock::now() - start;
    }
    return result;
}

} // namespace

#define REAL(function) reinterpret_cast<PFN_##function>(dlsym(RTLD_NEXT, #function))

VkResult vkWaitForFences(VkDevice device, uint32_t fenceCount, const VkFence* pFences,
                         VkBool32 waitAll, uint64_t timeout) {
    return uncounted(REAL(vkWaitForFences), device, fenceCount, pFences, waitAll, timeout);
}

VkResult vkAcquireNextImageKHR(VkDevice device, VkSwapchainKHR swapchain, uint64_t timeout,
                               VkSemaphore semaphore, VkFence fence, uint32_t* pImageIndex) {
    return uncounted(REAL(vkAcquireNextImageKHR), device, swapchain, timeout, semaphore, fence,
                     pImageIndex);
}

VkResult vkQueuePresentKHR(VkQueue queue, const VkPresentInfoKHR* pPresentInfo) {
    if (frame_start) {
        longest = std::max<Milliseconds>(longest, Clock::now() - *frame_start);
    }
    const VkResult result = REAL(vkQueuePresentKHR)(queue, pPresentInfo);
    frame_start = Clock::now();
    return result;
}

void vkDestroyDevice(VkDevice device, const VkAllocationCallbacks* pAllocator) {
    std::fprintf(stderr, "milliseconds: %f\n", longest.count());
    REAL(vkDestroyDevice)(device, pAllocator);
}
