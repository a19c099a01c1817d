#include "swapchain_plan.hpp"

#include "error.hpp"

#include <algorithm>

namespace ff {

// [encodes-srgb]
bool encodes_srgb(VkFormat format) {
    return format == VK_FORMAT_B8G8R8A8_SRGB || format == VK_FORMAT_R8G8B8A8_SRGB ||
           format == VK_FORMAT_A8B8G8R8_SRGB_PACK32 || format == VK_FORMAT_B8G8R8_SRGB ||
           format == VK_FORMAT_R8G8B8_SRGB;
}

// [format]
VkSurfaceFormatKHR choose_format(const std::vector<VkSurfaceFormatKHR>& offered) {
    // History: early drivers listed this alone, to mean "any format you like".
    if (offered.size() == 1 && offered[0].format == VK_FORMAT_UNDEFINED) {
        return {VK_FORMAT_B8G8R8A8_SRGB, offered[0].colorSpace};
    }
    const auto score = [](VkSurfaceFormatKHR offer) {
        if (offer.colorSpace != VK_COLOR_SPACE_SRGB_NONLINEAR_KHR) {
            return 0;
        }
        if (encodes_srgb(offer.format)) {
            return 3;
        }
        const bool eight_bits =
            offer.format == VK_FORMAT_B8G8R8A8_UNORM || offer.format == VK_FORMAT_R8G8B8A8_UNORM;
        return eight_bits ? 2 : 1;
    };
    VkSurfaceFormatKHR best = offered.at(0);
    for (const VkSurfaceFormatKHR offer : offered) {
        if (score(offer) > score(best)) {
            best = offer;
        }
    }
    return best;
}

// [present-mode]
VkPresentModeKHR choose_present_mode(const std::vector<VkPresentModeKHR>& offered,
                                     std::optional<VkPresentModeKHR> wanted) {
    const VkPresentModeKHR mode = wanted.value_or(VK_PRESENT_MODE_MAILBOX_KHR);
    const bool is_offered = std::find(offered.begin(), offered.end(), mode) != offered.end();
    return is_offered ? mode : VK_PRESENT_MODE_FIFO_KHR; // The one that every driver must have.
}

// [extent]
VkExtent2D choose_extent(const VkSurfaceCapabilitiesKHR& caps, VkExtent2D framebuffer) {
    if (caps.currentExtent.width != undefined_size) {
        return caps.currentExtent;
    }
    return {
        std::clamp(framebuffer.width, caps.minImageExtent.width, caps.maxImageExtent.width),
        std::clamp(framebuffer.height, caps.minImageExtent.height, caps.maxImageExtent.height),
    };
}
// [end]

uint32_t choose_image_count(const VkSurfaceCapabilitiesKHR& caps) {
    // A spare, so that there is an image to draw into while the display holds the rest.
    const uint32_t wanted = caps.minImageCount + 1;
    const bool unlimited = caps.maxImageCount == 0;
    return unlimited ? wanted : std::min(wanted, caps.maxImageCount);
}

// [transform]
VkSurfaceTransformFlagBitsKHR choose_transform(const VkSurfaceCapabilitiesKHR& caps) {
    const auto upright = VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR;
    return (caps.supportedTransforms & upright) != 0 ? upright : caps.currentTransform;
}

// [alpha]
VkCompositeAlphaFlagBitsKHR choose_composite_alpha(const VkSurfaceCapabilitiesKHR& caps) {
    for (const auto mode : {VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR, VK_COMPOSITE_ALPHA_INHERIT_BIT_KHR,
                            VK_COMPOSITE_ALPHA_PRE_MULTIPLIED_BIT_KHR}) {
        if ((caps.supportedCompositeAlpha & mode) != 0) {
            return mode;
        }
    }
    return VK_COMPOSITE_ALPHA_POST_MULTIPLIED_BIT_KHR; // One of the four must be supported.
}

// [usage]
VkImageUsageFlags choose_usage(const VkSurfaceCapabilitiesKHR& caps, bool readable) {
    if (!readable) {
        return VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT; // Always supported.
    }
    if ((caps.supportedUsageFlags & VK_IMAGE_USAGE_TRANSFER_SRC_BIT) == 0) {
        throw Error{"this surface's images cannot be copied from",
                    "Leave out --screenshot, and use your desktop's screenshot tool."};
    }
    return VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
}

// [plan-swapchain]
SwapchainPlan plan_swapchain(const SurfaceSupport& support, VkExtent2D framebuffer,
                             const SwapchainOptions& options) {
    const VkSurfaceFormatKHR format = choose_format(support.formats);
    return {
        .format = format.format,
        .color_space = format.colorSpace,
        .present_mode = choose_present_mode(support.modes, options.present_mode),
        .extent = choose_extent(support.caps, framebuffer),
        .min_image_count = choose_image_count(support.caps),
        .transform = choose_transform(support.caps),
        .composite_alpha = choose_composite_alpha(support.caps),
        .usage = choose_usage(support.caps, options.readable),
        .clipped = options.readable ? VK_FALSE : VK_TRUE, // A screenshot needs every pixel.
        .surface_size = support.caps.currentExtent,
    };
}
// [end]

} // namespace ff
