#include "swapchain.hpp"

#include "faults.hpp"
#include "findings.hpp"
#include "gpus.hpp"
#include "memory.hpp"
#include "threads.hpp"
#include "watch/dirt.hpp"

namespace ff::sim {
namespace {

VkResult create_image(const Device& owner, const VkSwapchainCreateInfoKHR& swapchain,
                      SwapchainImage& image) {
    VkDevice device = owner.handle;
    const VkImageCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = swapchain.imageFormat,
        .extent = {swapchain.imageExtent.width, swapchain.imageExtent.height, 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = swapchain.imageUsage | VK_IMAGE_USAGE_TRANSFER_SRC_BIT,
    };
    const VkImageCreateInfo real_info = made_spoilable(info);
    TRY(NEXT(device, vkCreateImage)(device, &real_info, nullptr, &image.handle));
    note_image(image.handle, info, "the swapchain image");

    VkMemoryRequirements needs{};
    NEXT(device, vkGetImageMemoryRequirements)(device, image.handle, &needs);
    VkMemoryAllocateInfo allocation{.sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
                                    .allocationSize = needs.size};
    while ((needs.memoryTypeBits >> allocation.memoryTypeIndex & 1U) == 0) {
        ++allocation.memoryTypeIndex; // Any type that is allowed will do, and there is always one.
    }
    TRY(allocate_real_memory(owner, allocation, nullptr, image.memory));
    if (swapchain.imageSharingMode == VK_SHARING_MODE_EXCLUSIVE) {
        global<ExclusiveImages>()[image.handle] = {};
    }
    return NEXT(device, vkBindImageMemory)(device, image.handle, image.memory, 0);
}

void destroy_images(VkDevice device, const Swapchain& swapchain) {
    for (const SwapchainImage& image : swapchain.images) {
        global<ExclusiveImages>().erase(image.handle);
        global<Images>().erase(image.handle);
        NEXT(device, vkDestroyImage)(device, image.handle, nullptr);
        free_real_memory(device, image.memory, nullptr);
    }
}

// Validation has reported these already. Refuse them, or the real driver might crash.
bool is_impossible(const Device& device, const VkSwapchainCreateInfoKHR& info) {
    VkPhysicalDeviceProperties gpu{};
    NEXT(device.gpu, vkGetPhysicalDeviceProperties)(real(device.gpu), &gpu);
    const auto [shorter, longer] = std::minmax(info.imageExtent.width, info.imageExtent.height);
    return shorter == 0 || longer > gpu.limits.maxImageDimension2D || info.minImageCount > 256 ||
           info.imageFormat == VK_FORMAT_UNDEFINED;
}

VKAPI_ATTR VkResult VKAPI_CALL CreateSwapchainKHR(VkDevice handle,
                                                  const VkSwapchainCreateInfoKHR* info,
                                                  const VkAllocationCallbacks* /*allocator*/,
                                                  VkSwapchainKHR* created) {
    const Lock lock;
    note_main_thread();
    Device& device = device_of(handle);
    Swapchain swapchain{.surface = info->surface,
                        .picture{.extent = info->imageExtent,
                                 .format{info->imageFormat, info->imageColorSpace},
                                 .mode = info->presentMode}};

    // The old swapchain is retired even if this call fails.
    for (auto& [other_handle, other] : global<Swapchains>()) {
        if (other_handle == info->oldSwapchain) {
            swapchain.screen = std::move(other.screen);
            other.health = VK_ERROR_OUT_OF_DATE_KHR;
        } else if (other.surface == info->surface && other.screen) {
            return VK_ERROR_NATIVE_WINDOW_IN_USE_KHR;
        }
    }
    TRY(fault("vkCreateSwapchainKHR", device, info->surface));
    if (is_impossible(device, *info)) {
        return VK_ERROR_INITIALIZATION_FAILED;
    }

    const SurfaceTraits& traits = *global<Window>().traits;
    swapchain.images.resize(std::max(info->minImageCount, traits.min_images) + traits.extra_images);
    for (SwapchainImage& image : swapchain.images) {
        if (const VkResult result = create_image(device, *info, image); result != VK_SUCCESS) {
            destroy_images(handle, swapchain);
            return result;
        }
    }
    if (!swapchain.screen) {
        swapchain.screen = std::make_unique<Screen>(device, info->surface);
    }

    // The loader never looks inside this kind of handle, so a serial number will do.
    static uint64_t serial_number = 0;
    *created = reinterpret_cast<VkSwapchainKHR>(++serial_number);
    log_line("images", std::to_string(swapchain.images.size()));
    global<Swapchains>()[*created] = std::move(swapchain);
    log_line("created", "swapchain");
    return VK_SUCCESS;
}

VKAPI_ATTR void VKAPI_CALL DestroySwapchainKHR(VkDevice device, VkSwapchainKHR handle,
                                               const VkAllocationCallbacks* /*allocator*/) {
    const Lock lock;
    if (const Swapchain* found = known(global<Swapchains>(), handle)) {
        destroy_images(device, *found);
        global<Swapchains>().erase(handle);
        presents_finished([&](const Present& present) { return present.swapchain == handle; });
        log_line("destroyed", "swapchain");
    }
}

VKAPI_ATTR VkResult VKAPI_CALL GetSwapchainImagesKHR(VkDevice /*device*/, VkSwapchainKHR handle,
                                                     uint32_t* count, VkImage* places) {
    const Lock lock;
    TRY(fault("vkGetSwapchainImagesKHR"));
    return answer(global<Swapchains>().at(handle).images, count, places,
                  [](VkImage& place, const SwapchainImage& image) { place = image.handle; });
}

} // namespace

Hooks swapchain_hooks() {
    return {HOOK(CreateSwapchainKHR), HOOK(DestroySwapchainKHR), HOOK(GetSwapchainImagesKHR)};
}

} // namespace ff::sim
