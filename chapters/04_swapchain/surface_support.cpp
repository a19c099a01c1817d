#include "surface_support.hpp"

#include "enumerate.hpp"

namespace ff {

// [query]
SurfaceSupport query_support(const Gpu& gpu, const Surface& surface) {
    SurfaceSupport support;
    FF_CHECK(
        vkGetPhysicalDeviceSurfaceCapabilitiesKHR(gpu.handle, surface.handle(), &support.caps));
    support.formats = FF_LIST(VkSurfaceFormatKHR, vkGetPhysicalDeviceSurfaceFormatsKHR, gpu.handle,
                              surface.handle());
    support.modes = FF_LIST(VkPresentModeKHR, vkGetPhysicalDeviceSurfacePresentModesKHR, gpu.handle,
                            surface.handle());
    return support;
}

// [needs]
Needs swapchain_needs(const Surface& surface) {
    const auto suits_surface = [&surface](const Gpu& gpu) -> std::string {
        const SurfaceSupport support = query_support(gpu, surface);
        if (support.formats.empty()) {
            return "offers no format for this window";
        }
        return support.modes.empty() ? "offers no present mode for this window" : "";
    };
    return {.extensions = {VK_KHR_SWAPCHAIN_EXTENSION_NAME}, .tests = {suits_surface}};
}
// [end]

} // namespace ff
