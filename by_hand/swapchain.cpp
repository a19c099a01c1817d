#include "swapchain.hpp"
#include "commands.hpp"

Cleanup at_resize;

VkFormat format = VK_FORMAT_UNDEFINED;

VkFormat choose_format() {
    uint32_t count = 0;
    check(vkGetPhysicalDeviceSurfaceFormatsKHR(gpu, surface, &count, nullptr), "counting formats");
    std::vector<VkSurfaceFormatKHR> offered(count);
    check(vkGetPhysicalDeviceSurfaceFormatsKHR(gpu, surface, &count, offered.data()),
          "listing formats");
    for (const VkSurfaceFormatKHR& each : offered) {
        if (each.colorSpace == VK_COLOR_SPACE_SRGB_NONLINEAR_KHR &&
            (each.format == VK_FORMAT_B8G8R8A8_SRGB || each.format == VK_FORMAT_R8G8B8A8_SRGB)) {
            return each.format;
        }
    }
    fail("this window offers no sRGB format");
}

VkSurfaceCapabilitiesKHR surface_capabilities() {
    VkSurfaceCapabilitiesKHR caps{};
    check(vkGetPhysicalDeviceSurfaceCapabilitiesKHR(gpu, surface, &caps),
          "asking about the surface");
    return caps;
}

VkExtent2D choose_extent(const VkSurfaceCapabilitiesKHR& caps) {
    if (caps.currentExtent.width != 0xFFFFFFFF) {
        return caps.currentExtent;
    }
    const VkExtent2D pixels = window_pixels();
    return {std::clamp(pixels.width, caps.minImageExtent.width, caps.maxImageExtent.width),
            std::clamp(pixels.height, caps.minImageExtent.height, caps.maxImageExtent.height)};
}

uint32_t choose_image_count(const VkSurfaceCapabilitiesKHR& caps) {
    const uint32_t wanted = caps.minImageCount + 1;
    return caps.maxImageCount == 0 ? wanted : std::min(wanted, caps.maxImageCount);
}

VkSwapchainKHR swapchain = VK_NULL_HANDLE;
VkExtent2D extent{};

std::vector<VkImage> images;
std::vector<VkImageView> views;

std::vector<VkSemaphore> render_finished; // One for each image.

VkSemaphore create_semaphore(Cleanup& owner) {
    const VkSemaphoreCreateInfo info{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO};
    VkSemaphore semaphore = VK_NULL_HANDLE;
    check(vkCreateSemaphore(device, &info, nullptr, &semaphore), "creating a semaphore");
    owner.push_back([=] { vkDestroySemaphore(device, semaphore, nullptr); });
    return semaphore;
}

void create_views() {
    uint32_t count = 0;
    check(vkGetSwapchainImagesKHR(device, swapchain, &count, nullptr), "counting images");
    images.resize(count);
    check(vkGetSwapchainImagesKHR(device, swapchain, &count, images.data()), "listing images");
    views.resize(count);
    render_finished.resize(count);
    for (uint32_t index = 0; index < count; ++index) {
        render_finished[index] = create_semaphore(at_resize);
        const VkImageViewCreateInfo info{
            .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
            .image = images[index],
            .viewType = VK_IMAGE_VIEW_TYPE_2D,
            .format = format,
            .subresourceRange = whole_image,
        };
        check(vkCreateImageView(device, &info, nullptr, &views[index]), "creating a view");
        at_resize.push_back([=] { vkDestroyImageView(device, views[index], nullptr); });
    }
    std::cout << "It has " << count << " images\n";
}

void create_swapchain() {
    VkSurfaceCapabilitiesKHR caps = surface_capabilities();
    extent = choose_extent(caps);
    while (extent.width == 0 || extent.height == 0) { // Minimised.
        glfwWaitEventsTimeout(0.1);
        if (should_stop()) {
            return;
        }
        caps = surface_capabilities();
        extent = choose_extent(caps);
    }
    if ((caps.supportedCompositeAlpha & VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR) == 0) {
        fail("this window cannot be opaque");
    }
    const VkSwapchainCreateInfoKHR info{
        .sType = VK_STRUCTURE_TYPE_SWAPCHAIN_CREATE_INFO_KHR,
        .surface = surface,
        .minImageCount = choose_image_count(caps),
        .imageFormat = format,
        .imageColorSpace = VK_COLOR_SPACE_SRGB_NONLINEAR_KHR,
        .imageExtent = extent,
        .imageArrayLayers = 1, // Pictures in each image. A stereo display would take 2.
        .imageUsage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT,
        .imageSharingMode = VK_SHARING_MODE_EXCLUSIVE,
        .preTransform = caps.currentTransform,
        .compositeAlpha = VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR,
        .presentMode = VK_PRESENT_MODE_FIFO_KHR,
        .clipped = VK_TRUE, // The driver may skip pixels that other windows cover.
    };
    check(vkCreateSwapchainKHR(device, &info, nullptr, &swapchain), "creating the swapchain");
    at_resize.push_back([] { vkDestroySwapchainKHR(device, swapchain, nullptr); });
    std::cout << "Created a swapchain of " << extent.width << 'x' << extent.height << '\n';
    create_views();
}
