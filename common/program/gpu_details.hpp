#pragma once

#include <vulkan/vulkan.h>

#include <string>
#include <vector>

namespace ff {

// The names of the members that are VK_TRUE.
std::vector<std::string> feature_names(const VkPhysicalDeviceFeatures& features);

// Prints every limit, one to a line.
void report_limits(const VkPhysicalDeviceLimits& limits);

} // namespace ff
