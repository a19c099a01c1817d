#include "anisotropy.hpp"

#include "sampler.hpp"

#include <algorithm>

namespace ff {

VkPhysicalDeviceFeatures anisotropy_if_offered(const VkPhysicalDeviceFeatures& offered) {
    return {.samplerAnisotropy = offered.samplerAnisotropy};
}

VkSamplerCreateInfo mipmap_sampler_info(const Device& device) {
    VkSamplerCreateInfo info = smooth_sampler_info();
    info.mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR; // Blend the two nearest levels.
    info.maxLod = VK_LOD_CLAMP_NONE;                 // Use as many levels as the image has.

    // What counts is that the feature was enabled, not that it was offered.
    const bool enabled = device.choice().needs.features.samplerAnisotropy == VK_TRUE;
    // Lavapipe, Mesa's software driver, can spend many seconds on one frame with it.
    const VkPhysicalDeviceProperties& gpu = device.gpu().properties;
    const bool too_slow =
        gpu.vendorID == VK_VENDOR_ID_MESA && gpu.deviceType == VK_PHYSICAL_DEVICE_TYPE_CPU;
    if (enabled && !too_slow) {
        info.anisotropyEnable = VK_TRUE;
        info.maxAnisotropy = std::min(16.0F, gpu.limits.maxSamplerAnisotropy);
    }
    return info;
}

} // namespace ff
