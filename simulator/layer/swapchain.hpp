// An invented swapchain: a ring of ordinary images. swapchain.cpp makes them, and presenting.cpp
// hands them out and takes them back.
#pragma once

#include "screen.hpp"

#include <memory>

namespace ff::sim {

struct SwapchainImage {
    VkImage handle;
    VkDeviceMemory memory;
    bool acquired;
};

struct Swapchain {
    VkSurfaceKHR surface;
    Picture picture; // All but its image.
    std::vector<SwapchainImage> images;
    std::unique_ptr<Screen> screen; // Null once another swapchain has replaced this one.
    uint32_t next_image;
    VkResult health; // Once suboptimal or out of date, it stays so.
};

using Swapchains = Table<VkSwapchainKHR, Swapchain>;

} // namespace ff::sim
