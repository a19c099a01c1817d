#pragma once

#include "extent.hpp"
#include "surface_support.hpp"

namespace ff {

// A currentExtent of this width means that the swapchain decides the surface's size.
inline constexpr uint32_t undefined_size = 0xFFFFFFFF;

// [plan]
struct SwapchainPlan {
    VkFormat format{};
    VkColorSpaceKHR color_space{};
    VkPresentModeKHR present_mode{};
    VkExtent2D extent{};
    uint32_t min_image_count = 0;
    VkSurfaceTransformFlagBitsKHR transform{};
    VkCompositeAlphaFlagBitsKHR composite_alpha{};
    VkImageUsageFlags usage = 0;
    VkBool32 clipped = VK_TRUE;
    VkExtent2D surface_size{}; // The currentExtent that these choices were made for.

    bool operator==(const SwapchainPlan&) const = default;
};
// [end]

// Whether the GPU applies the sRGB curve to what is written in this format.
bool encodes_srgb(VkFormat format);

// None of these calls Vulkan, so tests can put any machine in front of them.
VkSurfaceFormatKHR choose_format(const std::vector<VkSurfaceFormatKHR>& offered);
VkPresentModeKHR choose_present_mode(const std::vector<VkPresentModeKHR>& offered,
                                     std::optional<VkPresentModeKHR> wanted);
VkExtent2D choose_extent(const VkSurfaceCapabilitiesKHR& caps, VkExtent2D framebuffer);
uint32_t choose_image_count(const VkSurfaceCapabilitiesKHR& caps);
VkSurfaceTransformFlagBitsKHR choose_transform(const VkSurfaceCapabilitiesKHR& caps);
VkCompositeAlphaFlagBitsKHR choose_composite_alpha(const VkSurfaceCapabilitiesKHR& caps);
VkImageUsageFlags choose_usage(const VkSurfaceCapabilitiesKHR& caps, bool readable);

SwapchainPlan plan_swapchain(const SurfaceSupport& support, VkExtent2D framebuffer,
                             const SwapchainOptions& options);

} // namespace ff
