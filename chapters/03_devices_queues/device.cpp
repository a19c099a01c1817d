#include "device.hpp"

#include "check.hpp"
#include "count.hpp"

#include <set>

namespace ff {
namespace {

// [queue-infos]
std::vector<VkDeviceQueueCreateInfo> queue_infos(QueueFamilies families) {
    static constexpr float priority = 1.0F; // Static, because we return pointers to it.

    // A family may be listed only once, and a set drops the repeat.
    const std::set<uint32_t> unique_families{families.graphics, families.present};

    std::vector<VkDeviceQueueCreateInfo> infos;
    for (const uint32_t family : unique_families) {
        infos.push_back({
            .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
            .queueFamilyIndex = family,
            .queueCount = 1,
            .pQueuePriorities = &priority,
        });
    }
    return infos;
}
// [end]

std::vector<VkDeviceQueueCreateInfo> all_queue_infos(const GpuChoice& choice) {
    std::vector<VkDeviceQueueCreateInfo> infos = queue_infos(choice.families);
    const uint32_t extra = choice.extra_family.value_or(choice.families.graphics);
    if (extra != choice.families.graphics && extra != choice.families.present) {
        infos.push_back(infos.front());
        infos.back().queueFamilyIndex = extra;
    }
    return infos;
}

std::vector<const char*> extensions_to_enable(const Gpu& gpu, const Needs& needs) {
    // Spelt out, because its macro is only in the header of provisional extensions.
    constexpr const char* portability_subset = "VK_KHR_portability_subset";

    std::vector<const char*> names = needs.extensions;
    for (const std::string& offered : gpu.extensions) {
        if (offered == portability_subset) {
            names.push_back(portability_subset);
        }
    }
    return names;
}

} // namespace

Device::Device(const Instance& instance, GpuChoice choice)
    : choice_{std::move(choice)}, extensions_{extensions_to_enable(gpu(), choice_.needs)} {
    // [create]
    const std::vector<VkDeviceQueueCreateInfo> queues = all_queue_infos(choice_);
    const VkDeviceCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
        .pNext = choice_.needs.newer_features,
        .queueCreateInfoCount = count_of(queues),
        .pQueueCreateInfos = queues.data(),
        .enabledExtensionCount = count_of(extensions_),
        .ppEnabledExtensionNames = extensions_.data(),
        .pEnabledFeatures = &choice_.needs.features,
    };
    VkDevice device = VK_NULL_HANDLE;
    FF_CHECK(vkCreateDevice(gpu().handle, &info, nullptr, &device));
    device_ = {device, vkDestroyDevice};

    // [get-queues]
    vkGetDeviceQueue(device, families().graphics, 0, &graphics_queue_);
    vkGetDeviceQueue(device, families().present, 0, &present_queue_);
    // [end]

    if (instance.plan().enables(VK_EXT_DEBUG_UTILS_EXTENSION_NAME)) {
        vkSetDebugUtilsObjectNameEXT = reinterpret_cast<PFN_vkSetDebugUtilsObjectNameEXT>(
            vkGetInstanceProcAddr(instance.handle(), "vkSetDebugUtilsObjectNameEXT"));
    }
}

// [set-name]
void Device::set_name(VkObjectType type, uint64_t object, const std::string& name) const {
    const VkDebugUtilsObjectNameInfoEXT info{
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT,
        .objectType = type,
        .objectHandle = object,
        .pObjectName = name.c_str(),
    };
    if (vkSetDebugUtilsObjectNameEXT != nullptr) {
        FF_CHECK(vkSetDebugUtilsObjectNameEXT(handle(), &info));
    }
}
// [end]

} // namespace ff
