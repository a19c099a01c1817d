#pragma once

#include "device.hpp"

namespace ff {

// For Context.
VkPhysicalDeviceFeatures anisotropy_if_offered(const VkPhysicalDeviceFeatures& offered);

// Blends between levels, and is anisotropic if the device has that feature enabled.
VkSamplerCreateInfo mipmap_sampler_info(const Device& device);

} // namespace ff
