// For LD_PRELOAD. At a program's first present, prints how often it has allocated and submitted.
#include <vulkan/vulkan.h>

#include <cstdio>

#include <dlfcn.h>

namespace {

int allocations = 0;
int submissions = 0;
bool presented = false;

} // namespace

#define REAL(function) reinterpret_cast<PFN_##function>(dlsym(RTLD_NEXT, #function))

VkResult vkAllocateMemory(VkDevice device, const VkMemoryAllocateInfo* pAllocateInfo,
                          const VkAllocationCallbacks* pAllocator, VkDeviceMemory* pMemory) {
    ++allocations;
    return REAL(vkAllocateMemory)(device, pAllocateInfo, pAllocator, pMemory);
}

VkResult vkQueueSubmit(VkQueue queue, uint32_t submitCount, const VkSubmitInfo* pSubmits,
                       VkFence fence) {
    ++submissions;
    return REAL(vkQueueSubmit)(queue, submitCount, pSubmits, fence);
}

VkResult vkQueueSubmit2(VkQueue queue, uint32_t submitCount, const VkSubmitInfo2* pSubmits,
                        VkFence fence) {
    ++submissions;
    return REAL(vkQueueSubmit2)(queue, submitCount, pSubmits, fence);
}

VkResult vkQueuePresentKHR(VkQueue queue, const VkPresentInfoKHR* pPresentInfo) {
    if (!presented) {
        presented = true;
        std::fprintf(stderr, "allocations: %d\nsubmissions: %d\n", allocations, submissions);
    }
    return REAL(vkQueuePresentKHR)(queue, pPresentInfo);
}
