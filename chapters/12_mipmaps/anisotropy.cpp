#include "anisotropy.hpp"

#include "sampler.hpp"

#include <algorithm>

namespace ff {

// [feature]
VkPhysicalDeviceFeatures anisotropy_if_offered(const VkPhysicalDeviceFeatures& offered) {
    return {.samplerAnisotropy = offered.samplerAnisotropy};
}

// [sampler]
VkSamplerCreateInfo mipmap_sampler_info(const Device& device) {
    VkSamplerCreateInfo info = smooth_sampler_info();
    info.mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR; // Blend the two nearest levels.
    info.maxLod = VK_LOD_CLAMP_NONE;                 // Use as many levels as the image has.

    // What counts is that the feature was enabled, not that it was offered.
    const bool enabled = device.choice().needs.features.samplerAnisotropy == VK_TRUE;
    // Lavapipe, Mesa's software driver, can spend many seconds on one frame with it.
    const bool too_slow = device.gpu().properties.vendorID == VK_VENDOR_ID_MESA;
    if (enabled && !too_slow) {
        info.anisotropyEnable = VK_TRUE;
        info.maxAnisotropy = std::min(16.0F, device.gpu().properties.limits.maxSamplerAnisotropy);
    }
    return info;
}
// [end]

} // namespace ff
