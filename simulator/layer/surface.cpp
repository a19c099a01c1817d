// What a surface offers: who can present to it, and its sizes, formats and present modes.
#include "surface.hpp"

#include "faults.hpp"
#include "gpus.hpp"

namespace ff::sim {
namespace {

VKAPI_ATTR VkResult VKAPI_CALL GetPhysicalDeviceSurfaceSupportKHR(VkPhysicalDevice gpu,
                                                                  uint32_t family,
                                                                  VkSurfaceKHR surface,
                                                                  VkBool32* supported) {
    TRY(fault("vkGetPhysicalDeviceSurfaceSupportKHR", surface));
    TRY(NEXT(gpu, vkGetPhysicalDeviceSurfaceSupportKHR)(real(gpu), real_family(gpu), surface,
                                                        supported));
    *supported = *supported == VK_TRUE && may_present(gpu, family) ? VK_TRUE : VK_FALSE;
    return VK_SUCCESS;
}

void set_size(VkSurfaceCapabilitiesKHR& caps, VkExtent2D size) {
    caps.currentExtent = caps.minImageExtent = caps.maxImageExtent = size;
}

VKAPI_ATTR VkResult VKAPI_CALL GetPhysicalDeviceSurfaceCapabilitiesKHR(
    VkPhysicalDevice gpu, VkSurfaceKHR surface, VkSurfaceCapabilitiesKHR* caps) {
    const Lock lock;
    TRY(fault("vkGetPhysicalDeviceSurfaceCapabilitiesKHR", surface));
    TRY(capabilities(gpu, surface, *caps));

    Window& window = global<Window>();
    if (window.no_area != Event::none && window.no_area_until == 0) {
        // The clock starts now, so that even the slowest program sees it.
        window.no_area_until = seconds_now() + event_seconds();
    }
    if (window.dragged && caps->currentExtent.width != undefined_size) {
        set_size(*caps, {caps->currentExtent.width + 16, caps->currentExtent.height});
    }
    window.dragged = false;
    log_line("size", caps->maxImageExtent.height == 0 ? "none" : "some");
    return VK_SUCCESS;
}

VKAPI_ATTR VkResult VKAPI_CALL GetPhysicalDeviceSurfaceCapabilities2KHR(
    VkPhysicalDevice gpu, const VkPhysicalDeviceSurfaceInfo2KHR* info,
    VkSurfaceCapabilities2KHR* caps) {
    TRY(NEXT(gpu, vkGetPhysicalDeviceSurfaceCapabilities2KHR)(real(gpu), info, caps)); // The chain.
    return GetPhysicalDeviceSurfaceCapabilitiesKHR(gpu, info->surface, &caps->surfaceCapabilities);
}

VKAPI_ATTR VkResult VKAPI_CALL GetPhysicalDeviceSurfaceCapabilities2EXT(
    VkPhysicalDevice gpu, VkSurfaceKHR surface, VkSurfaceCapabilities2EXT* caps) {
    VkSurfaceCapabilitiesKHR plain{};
    TRY(GetPhysicalDeviceSurfaceCapabilitiesKHR(gpu, surface, &plain));
    *caps = {caps->sType,
             caps->pNext,
             plain.minImageCount,
             plain.maxImageCount,
             plain.currentExtent,
             plain.minImageExtent,
             plain.maxImageExtent,
             plain.maxImageArrayLayers,
             plain.supportedTransforms,
             plain.currentTransform,
             plain.supportedCompositeAlpha,
             plain.supportedUsageFlags};
    return VK_SUCCESS;
}

// A list that grows is one item short the first time that it is counted.
template <typename Item>
void keep_one_back(std::vector<Item>& items, bool counting, const char* what) {
    static bool has_grown = false;
    if (machine().surface.lists_grow && counting && !has_grown && items.size() > 1 &&
        program_is_asking()) {
        has_grown = true;
        items.pop_back();
        log_line("fault", what);
        tell(std::string{"the list of "} + what + " grows just after it is counted");
    }
}

VkResult list_formats(VkPhysicalDevice gpu, VkSurfaceKHR surface, bool counting,
                      std::vector<VkSurfaceFormatKHR>& formats) {
    const Lock lock;
    TRY(fault("vkGetPhysicalDeviceSurfaceFormatsKHR", surface));
    for (const VkFormat format : global<Window>().traits->formats) {
        formats.push_back({format, VK_COLOR_SPACE_SRGB_NONLINEAR_KHR});
    }
    if (formats.empty()) {
        TRY(fetch(formats, NEXT(gpu, vkGetPhysicalDeviceSurfaceFormatsKHR), real(gpu), surface));
    }
    keep_one_back(formats, counting, "formats");
    return VK_SUCCESS;
}

VKAPI_ATTR VkResult VKAPI_CALL GetPhysicalDeviceSurfaceFormatsKHR(VkPhysicalDevice gpu,
                                                                  VkSurfaceKHR surface,
                                                                  uint32_t* count,
                                                                  VkSurfaceFormatKHR* places) {
    std::vector<VkSurfaceFormatKHR> formats;
    TRY(list_formats(gpu, surface, places == nullptr, formats));
    return answer(formats, count, places);
}

VKAPI_ATTR VkResult VKAPI_CALL GetPhysicalDeviceSurfaceFormats2KHR(
    VkPhysicalDevice gpu, const VkPhysicalDeviceSurfaceInfo2KHR* info, uint32_t* count,
    VkSurfaceFormat2KHR* places) {
    std::vector<VkSurfaceFormatKHR> formats;
    TRY(list_formats(gpu, info->surface, places == nullptr, formats));
    return answer(formats, count, places,
                  [](auto& place, VkSurfaceFormatKHR format) { place.surfaceFormat = format; });
}

VKAPI_ATTR VkResult VKAPI_CALL GetPhysicalDeviceSurfacePresentModesKHR(VkPhysicalDevice gpu,
                                                                       VkSurfaceKHR surface,
                                                                       uint32_t* count,
                                                                       VkPresentModeKHR* places) {
    const Lock lock;
    TRY(fault("vkGetPhysicalDeviceSurfacePresentModesKHR", surface));
    std::vector<VkPresentModeKHR> modes = global<Window>().traits->modes;
    if (modes.empty()) {
        TRY(fetch(modes, NEXT(gpu, vkGetPhysicalDeviceSurfacePresentModesKHR), real(gpu), surface));
        // The later modes belong to extensions that we do not offer.
        std::erase_if(modes, [](auto mode) { return mode > VK_PRESENT_MODE_FIFO_RELAXED_KHR; });
    }
    // FIFO is promised, so it must not be the one that is kept back.
    if (machine().surface.lists_grow && modes.size() > 1 &&
        modes.back() == VK_PRESENT_MODE_FIFO_KHR) {
        std::swap(modes.front(), modes.back());
    }
    keep_one_back(modes, places == nullptr, "present modes");
    return answer(modes, count, places);
}

} // namespace

VkResult capabilities(VkPhysicalDevice gpu, VkSurfaceKHR surface, VkSurfaceCapabilitiesKHR& caps) {
    TRY(NEXT(gpu, vkGetPhysicalDeviceSurfaceCapabilitiesKHR)(real(gpu), surface, &caps));
    Window& window = global<Window>();
    const SurfaceTraits& traits = *window.traits;
    caps.minImageCount = traits.min_images;
    caps.maxImageCount = traits.max_images;
    caps.maxImageArrayLayers = 1;
    if (traits.alpha != 0) {
        caps.supportedCompositeAlpha = traits.alpha;
    }
    if (traits.transform != 0) {
        caps.supportedTransforms = caps.currentTransform = traits.transform;
    }
    if (traits.any_size_up_to.width != 0) {
        caps.currentExtent = {undefined_size, undefined_size};
        caps.minImageExtent = {1, 1};
        caps.maxImageExtent = traits.any_size_up_to;
    }

    if (window.no_area_until != 0 && seconds_now() > window.no_area_until) {
        window.no_area = Event::none;
    }
    if (window.no_area != Event::none) {
        set_size(caps, {window.no_area == Event::flatten ? caps.maxImageExtent.width : 0, 0});
    }
    return VK_SUCCESS;
}

Hooks surface_hooks() {
    return {HOOK(GetPhysicalDeviceSurfaceSupportKHR),
            HOOK(GetPhysicalDeviceSurfaceCapabilitiesKHR),
            HOOK(GetPhysicalDeviceSurfaceCapabilities2KHR),
            HOOK(GetPhysicalDeviceSurfaceCapabilities2EXT),
            HOOK(GetPhysicalDeviceSurfaceFormatsKHR),
            HOOK(GetPhysicalDeviceSurfaceFormats2KHR),
            HOOK(GetPhysicalDeviceSurfacePresentModesKHR)};
}

} // namespace ff::sim
