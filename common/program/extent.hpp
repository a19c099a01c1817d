#pragma once

#include <vulkan/vulkan.h>

namespace ff {

constexpr bool operator==(VkExtent2D a, VkExtent2D b) {
    return a.width == b.width && a.height == b.height;
}

constexpr bool has_area(VkExtent2D extent) {
    return extent.width > 0 && extent.height > 0;
}

} // namespace ff
