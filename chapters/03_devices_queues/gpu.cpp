#include "gpu.hpp"

#include "enumerate.hpp"

namespace ff {
namespace {

std::vector<QueueFamily> describe_families(VkPhysicalDevice gpu, VkSurfaceKHR surface) {
    const auto listed =
        FF_LIST(VkQueueFamilyProperties, vkGetPhysicalDeviceQueueFamilyProperties, gpu);

    std::vector<QueueFamily> families;
    for (uint32_t index = 0; index < listed.size(); ++index) {
        VkBool32 can_present = VK_FALSE;
        FF_CHECK(vkGetPhysicalDeviceSurfaceSupportKHR(gpu, index, surface, &can_present));
        families.push_back(
            {listed[index].queueFlags, listed[index].queueCount, can_present == VK_TRUE});
    }
    return families;
}

// [describe]
Gpu describe(VkPhysicalDevice handle, VkSurfaceKHR surface) {
    Gpu gpu{.handle = handle};
    vkGetPhysicalDeviceProperties(handle, &gpu.properties);
    vkGetPhysicalDeviceFeatures(handle, &gpu.features);
    vkGetPhysicalDeviceMemoryProperties(handle, &gpu.memory);
    for (const auto& extension :
         FF_LIST(VkExtensionProperties, vkEnumerateDeviceExtensionProperties, handle, nullptr)) {
        gpu.extensions.emplace_back(extension.extensionName);
    }
    gpu.families = describe_families(handle, surface);
    return gpu;
}
// [end]

} // namespace

std::vector<Gpu> describe_gpus(const Instance& instance, const Surface& surface) {
    std::vector<Gpu> gpus;
    for (VkPhysicalDevice handle :
         FF_LIST(VkPhysicalDevice, vkEnumeratePhysicalDevices, instance.handle())) {
        gpus.push_back(describe(handle, surface.handle()));
    }
    return gpus;
}

} // namespace ff
