#pragma once

#include <vulkan/vulkan.h>

#include <string>

namespace ff {

// Values as text. A result keeps its whole name, to be searched for; the rest lose their prefix.
// A value that is not known here comes back as its number.
std::string name_of(VkResult result);
std::string name_of(VkFormat format);
std::string name_of(VkColorSpaceKHR space);
std::string name_of(VkPresentModeKHR mode);
std::string name_of(VkPhysicalDeviceType type);
std::string name_of(VkExtent2D extent);
std::string version_name(uint32_t version);

// Every kind of flags is a uint32_t, so overloading cannot tell these apart.
std::string queue_flag_names(VkQueueFlags flags);
std::string memory_flag_names(VkMemoryPropertyFlags flags);
std::string usage_names(VkImageUsageFlags flags);
std::string transform_names(VkSurfaceTransformFlagsKHR flags);
std::string alpha_names(VkCompositeAlphaFlagsKHR flags);

} // namespace ff
