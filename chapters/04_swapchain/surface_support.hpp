#pragma once

#include "gpu_choice.hpp"

namespace ff {

// [support]
// What one GPU can do with one surface, at the moment of asking.
struct SurfaceSupport {
    VkSurfaceCapabilitiesKHR caps{};
    std::vector<VkSurfaceFormatKHR> formats;
    std::vector<VkPresentModeKHR> modes;
};
// [end]

// Only for a GPU that can present to `surface`.
SurfaceSupport query_support(const Gpu& gpu, const Surface& surface);

// What it takes for a GPU to make a swapchain for `surface`.
Needs swapchain_needs(const Surface& surface);

} // namespace ff
