// What a GPU says about itself: its name, version, extensions and queue families.
#include "gpus.hpp"

#include "faults.hpp"

#include <cstdio>

namespace ff::sim {
namespace {

constexpr std::string_view portability_subset = VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME;

bool is_decoy(VkPhysicalDevice gpu) {
    return gpu != real(gpu);
}

void disguise(VkPhysicalDevice gpu, VkPhysicalDeviceProperties& properties) {
    const GpuTraits& traits = machine().gpu;
    if (is_decoy(gpu)) {
        std::snprintf(properties.deviceName, sizeof properties.deviceName, "simulated second GPU");
        properties.deviceType = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU;
    }
    if (traits.vulkan_1_0) {
        properties.apiVersion = VK_API_VERSION_1_0;
    }
    // Vulkan 1.4 requires higher limits and more features than these machines have.
    if ((traits.least_limits || traits.no_features) &&
        VK_API_VERSION_MINOR(properties.apiVersion) > 3) {
        properties.apiVersion = VK_API_VERSION_1_3;
    }
    change_limits(properties.limits);
}

VKAPI_ATTR void VKAPI_CALL GetPhysicalDeviceProperties(VkPhysicalDevice gpu,
                                                       VkPhysicalDeviceProperties* properties) {
    NEXT(gpu, vkGetPhysicalDeviceProperties)(real(gpu), properties);
    disguise(gpu, *properties);
}

VKAPI_ATTR void VKAPI_CALL GetPhysicalDeviceProperties2(VkPhysicalDevice gpu,
                                                        VkPhysicalDeviceProperties2* properties) {
    // Filled in first, so that a real portability driver has the last word.
    if (auto* subset = find_in_chain<VkPhysicalDevicePortabilitySubsetPropertiesKHR>(
            properties, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_PROPERTIES_KHR)) {
        subset->minVertexInputBindingStrideAlignment = 4;
    }
    NEXT(gpu, vkGetPhysicalDeviceProperties2)(real(gpu), properties);
    disguise(gpu, properties->properties);
    change_newer_limits(properties->pNext);
}

bool mentions(std::string_view extension, std::initializer_list<const char*> parts) {
    for (const char* part : parts) {
        if (extension.find(part) != extension.npos) {
            return true;
        }
    }
    return false;
}

bool is_offered(VkPhysicalDevice gpu, std::string_view extension) {
    if (extension == VK_KHR_SWAPCHAIN_EXTENSION_NAME) {
        return machine().gpu.swapchain;
    }
    if (machine().gpu.vulkan_1_0) {
        return extension == portability_subset;
    }
    // Each of these promises a feature, or a clock, that the machine has taken away.
    if (machine().gpu.no_features &&
        mentions(extension, {"draw_parameters", "bit_storage", "float16_int8", "atomic_int64",
                             "descriptor_indexing", "scalar_block", "indirect_count", "ycbcr",
                             "mirror_clamp", "filter_minmax", "viewport_index", "astc_hdr",
                             "variable_pointers", "calibrated"})) {
        return false;
    }
    if (machine().gpu.timestamp_period != 0 && mentions(extension, {"calibrated"})) {
        return false;
    }
    // This would excuse a program from handing a resource to another family.
    if (machine().gpu.families.size() > 1 && mentions(extension, {"maintenance9"})) {
        return false;
    }
    // These have questions about the GPU for which we have no hook.
    if (is_decoy(gpu) &&
        mentions(extension, {"cooperative", "optical_flow", "coverage_red", "KHR_calibrated"})) {
        return false;
    }
    // These would hand our invented swapchains, queues, heaps and mappings to the real driver.
    return !mentions(extension, {"present", "swapchain", "display", "hdr_metadata", "full_screen",
                                 "low_latency", "debug_marker", "checkpoints", "performance_query",
                                 "video", "memory_budget", "map_memory_placed"});
}

VKAPI_ATTR VkResult VKAPI_CALL EnumerateDeviceExtensionProperties(VkPhysicalDevice gpu,
                                                                  const char* layer,
                                                                  uint32_t* count,
                                                                  VkExtensionProperties* places) {
    std::vector<VkExtensionProperties> extensions;
    TRY(fetch(extensions, NEXT(gpu, vkEnumerateDeviceExtensionProperties), real(gpu), layer));
    if (layer == nullptr) {
        std::erase_if(extensions, [&](auto& item) { return !is_offered(gpu, item.extensionName); });
        if (machine().gpu.portability && !really_offers(gpu, portability_subset)) {
            extensions.push_back({VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME, 1});
        }
    }
    return answer(extensions, count, places);
}

std::vector<VkQueueFamilyProperties> real_families(VkPhysicalDevice gpu) {
    const auto list = NEXT(gpu, vkGetPhysicalDeviceQueueFamilyProperties);
    uint32_t count = 0;
    list(real(gpu), &count, nullptr);
    std::vector<VkQueueFamilyProperties> families(count);
    list(real(gpu), &count, families.data());
    return families;
}

std::vector<VkQueueFamilyProperties> invented_families(VkPhysicalDevice gpu) {
    const VkQueueFamilyProperties model = real_families(gpu).at(real_family(gpu));
    std::vector<VkQueueFamilyProperties> families;
    for (const Family& family : machine().gpu.families) {
        families.push_back(model);
        families.back().queueFlags = family.flags & (model.queueFlags | VK_QUEUE_TRANSFER_BIT);
        families.back().queueCount = 1;
        if (machine().gpu.no_features) {
            families.back().timestampValidBits = 0;
        }
        if (families.back().timestampValidBits == 0) {
            log_line("timestamps", "none");
        }
    }
    return families;
}

VKAPI_ATTR void VKAPI_CALL GetPhysicalDeviceQueueFamilyProperties(VkPhysicalDevice gpu,
                                                                  uint32_t* count,
                                                                  VkQueueFamilyProperties* places) {
    answer(invented_families(gpu), count, places);
}

VKAPI_ATTR void VKAPI_CALL GetPhysicalDeviceQueueFamilyProperties2(
    VkPhysicalDevice gpu, uint32_t* count, VkQueueFamilyProperties2* places) {
    answer(invented_families(gpu), count, places,
           [](auto& place, auto& family) { place.queueFamilyProperties = family; });
}

} // namespace

VkPhysicalDevice real(VkPhysicalDevice gpu) {
    auto& decoy = instance_of(gpu).decoy;
    return gpu == reinterpret_cast<VkPhysicalDevice>(&decoy) ? decoy.real : gpu;
}

uint32_t real_family(VkPhysicalDevice gpu) {
    const std::vector<VkQueueFamilyProperties> families = real_families(gpu);
    for (uint32_t index = 0; index < families.size(); ++index) {
        if ((families[index].queueFlags & VK_QUEUE_GRAPHICS_BIT) != 0) {
            return index;
        }
    }
    return 0;
}

bool may_present(VkPhysicalDevice gpu, uint32_t family) {
    const std::vector<Family>& families = machine().gpu.families;
    return !is_decoy(gpu) && family < families.size() && families[family].presents;
}

bool really_offers(VkPhysicalDevice gpu, std::string_view extension) {
    std::vector<VkExtensionProperties> all;
    fetch(all, NEXT(gpu, vkEnumerateDeviceExtensionProperties), real(gpu), nullptr);
    return std::any_of(all.begin(), all.end(),
                       [&](auto& item) { return item.extensionName == extension; });
}

// The driver must never see the decoy, so even the questions that we leave alone need a hook.
#define PASS_ON(function)                                                                          \
    HOOK_AS(#function, static_cast<PFN_##function>([](VkPhysicalDevice gpu, auto... rest) {        \
                return NEXT(gpu, function)(real(gpu), rest...);                                    \
            }))

Hooks gpu_hooks() {
    return {HOOK(GetPhysicalDeviceProperties),
            HOOK(GetPhysicalDeviceProperties2),
            HOOK(EnumerateDeviceExtensionProperties),
            HOOK(GetPhysicalDeviceQueueFamilyProperties),
            HOOK(GetPhysicalDeviceQueueFamilyProperties2),
            PASS_ON(vkGetPhysicalDeviceSparseImageFormatProperties),
            PASS_ON(vkGetPhysicalDeviceSparseImageFormatProperties2),
            PASS_ON(vkGetPhysicalDeviceExternalBufferProperties),
            PASS_ON(vkGetPhysicalDeviceExternalFenceProperties),
            PASS_ON(vkGetPhysicalDeviceExternalSemaphoreProperties),
            PASS_ON(vkGetPhysicalDeviceCalibrateableTimeDomainsEXT),
            PASS_ON(vkGetPhysicalDeviceFragmentShadingRatesKHR),
            PASS_ON(vkGetPhysicalDeviceMultisamplePropertiesEXT),
            PASS_ON(vkGetPhysicalDeviceToolProperties),
            PASS_ON(vkGetPhysicalDevicePresentRectanglesKHR),
            PASS_ON(vkGetPhysicalDeviceDisplayPropertiesKHR),
            PASS_ON(vkGetPhysicalDeviceDisplayProperties2KHR),
            PASS_ON(vkGetPhysicalDeviceDisplayPlanePropertiesKHR),
            PASS_ON(vkGetPhysicalDeviceDisplayPlaneProperties2KHR),
            PASS_ON(vkGetDisplayPlaneSupportedDisplaysKHR),
            PASS_ON(vkGetDisplayPlaneCapabilitiesKHR),
            PASS_ON(vkGetDisplayPlaneCapabilities2KHR),
            PASS_ON(vkGetDisplayModePropertiesKHR),
            PASS_ON(vkGetDisplayModeProperties2KHR),
            PASS_ON(vkCreateDisplayModeKHR)};
}

} // namespace ff::sim
