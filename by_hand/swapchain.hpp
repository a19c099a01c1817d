#pragma once

#include "gpu.hpp"

extern Cleanup at_resize; // For all that has the window's size.
extern VkFormat format;
extern VkSwapchainKHR swapchain;
extern VkExtent2D extent;
extern std::vector<VkImage> images;
extern std::vector<VkImageView> views;
extern std::vector<VkSemaphore> render_finished;

VkFormat choose_format();
VkSurfaceCapabilitiesKHR surface_capabilities();
VkExtent2D choose_extent(const VkSurfaceCapabilitiesKHR& caps);
VkSemaphore create_semaphore(Cleanup& owner);
void create_swapchain();
