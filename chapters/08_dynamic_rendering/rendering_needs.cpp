#include "rendering_needs.hpp"

#include "names.hpp"
#include "report.hpp"
#include "surface_support.hpp"

#include <algorithm>

namespace ff {
namespace {

// [test]
std::string why_not_dynamic(const Instance& instance, const Gpu& gpu) {
    // We may use only what both the instance and the GPU speak.
    const uint32_t version = std::min(instance.plan().api_version, gpu.properties.apiVersion);
    if (version < VK_API_VERSION_1_3) {
        return fmt::format("dynamic rendering needs Vulkan 1.3, and the {} has {}",
                           version == gpu.properties.apiVersion ? "driver" : "loader",
                           version_name(version));
    }

    VkPhysicalDeviceVulkan13Features offered{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
    };
    VkPhysicalDeviceFeatures2 features{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2,
        .pNext = &offered, // The driver fills in every structure in the chain.
    };
    vkGetPhysicalDeviceFeatures2(gpu.handle, &features);
    return offered.dynamicRendering == VK_TRUE ? "" : "lacks the dynamic rendering feature";
}
// [end]

} // namespace

// [needs]
Needs dynamic_rendering_needs(const Instance& instance, const Surface& surface) {
    // Static, because the device is created after we return.
    static constexpr VkPhysicalDeviceVulkan13Features enabled{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
        .dynamicRendering = VK_TRUE,
    };
    Needs needs = swapchain_needs(surface);
    needs.tests.emplace_back([&](const Gpu& gpu) { return why_not_dynamic(instance, gpu); });
    needs.newer_features = &enabled;
    return needs;
}
// [end]

void report_dynamic_rendering(const Device& device) {
    heading("Dynamic rendering");
    row("version", fmt::format("needs Vulkan 1.3, and the GPU has {}",
                               version_name(device.gpu().properties.apiVersion)));
    row("feature", "dynamicRendering is offered, so no render pass or framebuffer is made");
}

} // namespace ff
