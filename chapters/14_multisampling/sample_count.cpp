#include "sample_count.hpp"

namespace ff {

VkSampleCountFlags offered_samples(const VkPhysicalDeviceLimits& limits) {
    return limits.framebufferColorSampleCounts & limits.framebufferDepthSampleCounts;
}

VkSampleCountFlagBits choose_samples(VkSampleCountFlags offered, uint32_t wanted) {
    for (uint32_t count = 64; count > 1; count /= 2) {
        if (count <= wanted && (offered & count) != 0) {
            return static_cast<VkSampleCountFlagBits>(count);
        }
    }
    return VK_SAMPLE_COUNT_1_BIT;
}

} // namespace ff
