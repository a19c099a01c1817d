#pragma once

#include <vulkan/vulkan.h>

namespace ff {

// The counts that suit a colour and a depth attachment alike. A count's bit is the count itself.
VkSampleCountFlags offered_samples(const VkPhysicalDeviceLimits& limits);

// The highest of `offered` that is no more than `wanted`. Every GPU offers 1.
VkSampleCountFlagBits choose_samples(VkSampleCountFlags offered, uint32_t wanted);

} // namespace ff
