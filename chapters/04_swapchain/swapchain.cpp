#include "swapchain.hpp"

#include "enumerate.hpp"
#include "validation_log.hpp"

namespace ff {
namespace {

// [sharing]
VkSharingMode choose_sharing(QueueFamilies families) {
    return families.graphics == families.present ? VK_SHARING_MODE_EXCLUSIVE
                                                 : VK_SHARING_MODE_CONCURRENT;
}
// [end]

Owned<VkImageView> create_view(VkDevice device, VkImage image, VkFormat format) {
    const VkImageViewCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = image,
        .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = format,
        .components = {}, // All zero is the identity swizzle.
        .subresourceRange{
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
            .baseMipLevel = 0,
            .levelCount = 1,
            .baseArrayLayer = 0,
            .layerCount = 1,
        },
    };
    VkImageView view = VK_NULL_HANDLE;
    FF_CHECK(vkCreateImageView(device, &info, nullptr, &view));
    return {device, view, vkDestroyImageView};
}

} // namespace

std::optional<SwapchainPlan> wait_for_plan(Window& window, const Device& device,
                                           const Surface& surface,
                                           const SwapchainOptions& options) {
    while (!window.should_close()) {
        const SurfaceSupport support = query_support(device.gpu(), surface);
        const SwapchainPlan plan = plan_swapchain(support, window.framebuffer_size(), options);
        if (has_area(plan.extent) && !window.minimised()) {
            return plan;
        }
        window.wait_events();
    }
    return std::nullopt;
}

Swapchain::Swapchain(const Device& device, const Surface& surface, const SwapchainPlan& plan,
                     VkSwapchainKHR replaces)
    : plan_{plan}, sharing_{choose_sharing(device.families())} {
    // [create-info]
    const uint32_t families[]{device.families().graphics, device.families().present};
    const VkSwapchainCreateInfoKHR info{
        .sType = VK_STRUCTURE_TYPE_SWAPCHAIN_CREATE_INFO_KHR,
        .surface = surface.handle(),
        .minImageCount = plan.min_image_count,
        .imageFormat = plan.format,
        .imageColorSpace = plan.color_space,
        .imageExtent = plan.extent,
        .imageArrayLayers = 1,
        .imageUsage = plan.usage,
        .imageSharingMode = sharing_,
        .queueFamilyIndexCount = sharing_ == VK_SHARING_MODE_CONCURRENT ? 2U : 0U,
        .pQueueFamilyIndices = families,
        .preTransform = plan.transform,
        .compositeAlpha = plan.composite_alpha,
        .presentMode = plan.present_mode,
        .clipped = plan.clipped,
        .oldSwapchain = replaces,
    };
    // [end]

    ExtentComplaint complaint;
    VkSwapchainKHR swapchain = VK_NULL_HANDLE;
    FF_CHECK(vkCreateSwapchainKHR(device.handle(), &info, nullptr, &swapchain));
    swapchain_ = {device.handle(), swapchain, vkDestroySwapchainKHR};

    if (complaint.made() &&
        query_support(device.gpu(), surface).caps.currentExtent != plan.surface_size) {
        complaint.excuse(); // The window really was resized after we planned.
    }

    images_ = FF_LIST(VkImage, vkGetSwapchainImagesKHR, device.handle(), swapchain);
    for (VkImage image : images_) {
        views_.push_back(create_view(device.handle(), image, plan.format));
    }
}

} // namespace ff
