#include "screen.hpp"

#include "faults.hpp"
#include "gpus.hpp"
#include "surface.hpp"

namespace ff::sim {
namespace {

bool is_srgb(VkFormat format) {
    return format == VK_FORMAT_B8G8R8A8_SRGB || format == VK_FORMAT_R8G8B8A8_SRGB;
}

// A blit reorders channels, but keeps the stored values only between formats that encode alike.
VkSurfaceFormatKHR closest(const std::vector<VkSurfaceFormatKHR>& offers, VkSurfaceFormatKHR wish) {
    const auto likeness = [&](VkSurfaceFormatKHR offer) {
        return (offer.colorSpace == wish.colorSpace ? 4 : 0) +
               (is_srgb(offer.format) == is_srgb(wish.format) ? 2 : 0) +
               (offer.format == wish.format ? 1 : 0);
    };
    return *std::max_element(offers.begin(), offers.end(),
                             [&](auto one, auto other) { return likeness(one) < likeness(other); });
}

VkOffset3D far_corner(VkExtent2D extent) {
    return {static_cast<int32_t>(extent.width), static_cast<int32_t>(extent.height), 1};
}

} // namespace

Screen::~Screen() {
    VkDevice device = device_.handle;
    NEXT(device, vkQueueWaitIdle)(device_.real_queue); // Even if it fails, there is no going back.
    NEXT(device, vkDestroySwapchainKHR)(device, swapchain_, nullptr);
    NEXT(device, vkDestroyFence)(device, acquired_, nullptr);
}

// Makes a new real swapchain, unless the present one still suits the window and the picture.
VkResult Screen::fit_swapchain(const Picture& picture) {
    VkDevice device = device_.handle;
    VkPhysicalDevice gpu = real(device_.gpu);
    VkSurfaceCapabilitiesKHR caps{};
    TRY(NEXT(gpu, vkGetPhysicalDeviceSurfaceCapabilitiesKHR)(gpu, surface_, &caps));
    const VkExtent2D extent =
        caps.currentExtent.width == undefined_size ? picture.extent : caps.currentExtent;
    if (extent.width == 0 || extent.height == 0) {
        return VK_ERROR_OUT_OF_DATE_KHR;
    }
    if (same_size(extent, extent_) && picture.format.format == made_for_.format.format &&
        picture.mode == made_for_.mode) {
        return VK_SUCCESS;
    }

    std::vector<VkSurfaceFormatKHR> formats;
    std::vector<VkPresentModeKHR> modes;
    TRY(fetch(formats, NEXT(gpu, vkGetPhysicalDeviceSurfaceFormatsKHR), gpu, surface_));
    TRY(fetch(modes, NEXT(gpu, vkGetPhysicalDeviceSurfacePresentModesKHR), gpu, surface_));
    if (formats.empty() || (caps.supportedUsageFlags & VK_IMAGE_USAGE_TRANSFER_DST_BIT) == 0) {
        tell("the real driver's images cannot be copied to; try a software driver");
        return VK_ERROR_SURFACE_LOST_KHR;
    }
    const VkSurfaceFormatKHR format = closest(formats, picture.format);
    const bool has_mode = std::count(modes.begin(), modes.end(), picture.mode) > 0;
    const VkFlags alphas = caps.supportedCompositeAlpha;
    const VkSwapchainCreateInfoKHR info{
        .sType = VK_STRUCTURE_TYPE_SWAPCHAIN_CREATE_INFO_KHR,
        .surface = surface_,
        .minImageCount = caps.minImageCount,
        .imageFormat = format.format,
        .imageColorSpace = format.colorSpace,
        .imageExtent = extent,
        .imageArrayLayers = 1,
        .imageUsage = VK_IMAGE_USAGE_TRANSFER_DST_BIT,
        .preTransform = caps.currentTransform,
        .compositeAlpha =
            static_cast<VkCompositeAlphaFlagBitsKHR>(alphas & (~alphas + 1)), // First.
        .presentMode = has_mode ? picture.mode : VK_PRESENT_MODE_FIFO_KHR,
        .clipped = VK_TRUE,
    };
    TRY(NEXT(device, vkQueueWaitIdle)(device_.real_queue));
    NEXT(device, vkDestroySwapchainKHR)(device, swapchain_, nullptr);
    swapchain_ = VK_NULL_HANDLE;
    extent_ = {};

    VkSwapchainKHR created = VK_NULL_HANDLE;
    TRY(NEXT(device, vkCreateSwapchainKHR)(device, &info, nullptr, &created));
    swapchain_ = created;
    TRY(fetch(images_, NEXT(device, vkGetSwapchainImagesKHR), device, swapchain_));
    extent_ = extent;
    made_for_ = picture;
    return VK_SUCCESS;
}

VkResult Screen::copy(const Picture& picture, VkImage target) {
    constexpr VkImageLayout writing = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
    constexpr VkImageSubresourceLayers colour{VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1};
    const VkImageBlit whole{
        colour, {{}, far_corner(picture.extent)}, colour, {{}, far_corner(extent_)}};
    return errands_.run([&](VkCommandBuffer commands) {
        const auto blit = NEXT(commands, vkCmdBlitImage);
        change_layout(commands, picture.image, presentable, reading);
        change_layout(commands, target, VK_IMAGE_LAYOUT_UNDEFINED, writing);
        blit(commands, picture.image, reading, target, writing, 1, &whole, VK_FILTER_NEAREST);
        change_layout(commands, picture.image, reading, presentable);
        change_layout(commands, target, writing, presentable);
    });
}

VkResult Screen::try_to_show(const Picture& picture) {
    VkDevice device = device_.handle;
    TRY(fit_swapchain(picture));
    constexpr uint64_t tenth_of_a_second = 100'000'000;
    uint32_t index = 0;
    const VkResult acquired = NEXT(device, vkAcquireNextImageKHR)(
        device, swapchain_, tenth_of_a_second, VK_NULL_HANDLE, acquired_, &index);
    if (acquired != VK_SUCCESS && acquired != VK_SUBOPTIMAL_KHR) {
        return acquired;
    }
    TRY(NEXT(device, vkWaitForFences)(device, 1, &acquired_, VK_TRUE, UINT64_MAX));
    TRY(NEXT(device, vkResetFences)(device, 1, &acquired_));
    TRY(copy(picture, images_[index]));
    const VkPresentInfoKHR info{.sType = VK_STRUCTURE_TYPE_PRESENT_INFO_KHR,
                                .swapchainCount = 1,
                                .pSwapchains = &swapchain_,
                                .pImageIndices = &index};
    return NEXT(device, vkQueuePresentKHR)(device_.real_queue, &info);
}

VkResult Screen::show(const Picture& picture) {
    if (acquired_ == VK_NULL_HANDLE) {
        const VkFenceCreateInfo fence{.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO};
        TRY(NEXT(device_.handle, vkCreateFence)(device_.handle, &fence, nullptr, &acquired_));
    }
    // If the real window has changed or is hidden, this picture is dropped, as a display may do.
    const VkResult result = try_to_show(picture);
    if (result == VK_ERROR_OUT_OF_DATE_KHR) {
        extent_ = {};
        return VK_SUCCESS;
    }
    return std::min(result, VK_SUCCESS);
}

} // namespace ff::sim
