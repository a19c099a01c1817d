// An invented swapchain: a ring of ordinary images. swapchain.cpp makes them, and presenting.cpp
// hands them out and takes them back.
#pragma once

#include "screen.hpp"

namespace ff::sim {

struct SwapchainImage {
    VkImage handle;
    VkDeviceMemory memory;
    bool acquired;
    uint64_t presented_after; // The last submission before its last present.
};

struct Swapchain {
    VkSurfaceKHR surface;
    Picture picture; // All but its image.
    std::vector<SwapchainImage> images;
    std::unique_ptr<Screen> screen; // Null once another swapchain has replaced this one.
    uint32_t next_image;
    VkResult health; // Once suboptimal or out of date, it stays so.
};

using Swapchains = std::map<VkSwapchainKHR, Swapchain>;

} // namespace ff::sim
