// Joining the chain when an instance is created, and listing its GPUs.
#include "faults.hpp"

#include <cstdlib>

namespace ff::sim {
namespace {

bool opts_in_to_portability(const VkInstanceCreateInfo& info) {
    const char* const* names = info.ppEnabledExtensionNames;
    const std::string_view extension = VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME;
    return (info.flags & VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR) != 0 &&
           std::count(names, names + info.enabledExtensionCount, extension) > 0;
}

// Asked for now: later, the end of the chain would answer with the functions at its start.
void remember_next_link(VkInstance handle, PFN_vkGetInstanceProcAddr next_link) {
    const Lock lock;
    Instance& instance = global<Instances>()[dispatch_table(handle)];
    instance.next_link = next_link;
    instance.decoy.table = dispatch_table(handle);
    instance.next_functions = all_instance_hooks();
    for (Hook& next : instance.next_functions) {
        next.function = nullptr;
        for (const char* suffix : {"", "KHR", "EXT"}) {
            if (next.function == nullptr) {
                next.function = next_link(handle, (std::string{next.name} + suffix).c_str());
            }
        }
    }
}

// Only validation hooks this function, so the next link and the last differ if it is beneath us.
bool validation_is_beneath(VkInstance instance, const VkLayerInstanceLink* next) {
    const VkLayerInstanceLink* last = next;
    while (last->pNext != nullptr) {
        last = last->pNext;
    }
    const char* name = "vkCreateValidationCacheEXT";
    return next != last && next->pfnNextGetInstanceProcAddr(instance, name) !=
                               last->pfnNextGetInstanceProcAddr(instance, name);
}

VKAPI_ATTR void VKAPI_CALL DestroyInstance(VkInstance instance,
                                           const VkAllocationCallbacks* allocator) {
    const Lock lock;
    void* table = dispatch_table(instance);
    NEXT(instance, vkDestroyInstance)(instance, allocator);
    global<Instances>().erase(table);
    log_line("destroyed", "instance");
}

VKAPI_ATTR VkResult VKAPI_CALL CreateInstance(const VkInstanceCreateInfo* info,
                                              const VkAllocationCallbacks* allocator,
                                              VkInstance* instance) {
    if (!load_machine()) {
        return VK_ERROR_INITIALIZATION_FAILED;
    }
    TRY(fault("vkCreateInstance"));
    if (machine().gpu.portability && !opts_in_to_portability(*info)) {
        return VK_ERROR_INCOMPATIBLE_DRIVER; // As the loader does, when it has hidden every driver.
    }

    // The loader's note is a list of the links beneath us. Take the first, and leave the rest.
    auto* note = loader_note<VkLayerInstanceCreateInfo>(
        info->pNext, VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO, VK_LAYER_LINK_INFO);
    const VkLayerInstanceLink* next = note->u.pLayerInfo;
    const PFN_vkGetInstanceProcAddr next_link = next->pfnNextGetInstanceProcAddr;
    note->u.pLayerInfo = next->pNext;

    const auto create =
        reinterpret_cast<PFN_vkCreateInstance>(next_link(VK_NULL_HANDLE, "vkCreateInstance"));
    TRY(create(info, allocator, instance));
    remember_next_link(*instance, next_link);
    log_line("created", "instance");

    if (validation_is_beneath(*instance, next)) { // It would judge the wrong machine.
        tell("the loader has put validation beneath the simulator. Update the loader, and switch "
             "off any layer settings of your own, such as Vulkan Configurator's.");
        std::exit(1);
    }
    return VK_SUCCESS;
}

VkResult list_gpus(VkInstance handle, std::vector<VkPhysicalDevice>& gpus) {
    TRY(fetch(gpus, NEXT(handle, vkEnumeratePhysicalDevices), handle));
    if (machine().gpu.decoy && !gpus.empty()) {
        auto& decoy = instance_of(handle).decoy;
        decoy.real = gpus.front();
        gpus.insert(gpus.begin(), reinterpret_cast<VkPhysicalDevice>(&decoy));
    }
    return VK_SUCCESS;
}

VKAPI_ATTR VkResult VKAPI_CALL EnumeratePhysicalDevices(VkInstance instance, uint32_t* count,
                                                        VkPhysicalDevice* places) {
    std::vector<VkPhysicalDevice> gpus;
    TRY(list_gpus(instance, gpus));
    return answer(gpus, count, places);
}

VKAPI_ATTR VkResult VKAPI_CALL EnumeratePhysicalDeviceGroups(
    VkInstance instance, uint32_t* count, VkPhysicalDeviceGroupProperties* places) {
    std::vector<VkPhysicalDevice> gpus;
    TRY(list_gpus(instance, gpus));
    return answer(gpus, count, places, [](auto& group, VkPhysicalDevice gpu) {
        group.physicalDeviceCount = 1;
        group.physicalDevices[0] = gpu;
        group.subsetAllocation = VK_FALSE;
    });
}

// findings.cpp reports to the program's messengers, as validation does.
VKAPI_ATTR VkResult VKAPI_CALL CreateDebugUtilsMessengerEXT(
    VkInstance instance, const VkDebugUtilsMessengerCreateInfoEXT* info,
    const VkAllocationCallbacks* allocator, VkDebugUtilsMessengerEXT* messenger) {
    const Lock lock;
    if (fault("vkCreateDebugUtilsMessengerEXT") < VK_SUCCESS) {
        return VK_ERROR_OUT_OF_HOST_MEMORY; // The only error that it may return.
    }
    TRY(NEXT(instance, vkCreateDebugUtilsMessengerEXT)(instance, info, allocator, messenger));
    instance_of(instance).messengers[*messenger] = *info;
    return VK_SUCCESS;
}

VKAPI_ATTR void VKAPI_CALL DestroyDebugUtilsMessengerEXT(VkInstance instance,
                                                         VkDebugUtilsMessengerEXT messenger,
                                                         const VkAllocationCallbacks* allocator) {
    const Lock lock;
    instance_of(instance).messengers.erase(messenger);
    NEXT(instance, vkDestroyDebugUtilsMessengerEXT)(instance, messenger, allocator);
}

} // namespace

Hooks instance_hooks() {
    return {HOOK(CreateInstance),
            HOOK(DestroyInstance),
            HOOK(EnumeratePhysicalDevices),
            HOOK(EnumeratePhysicalDeviceGroups),
            HOOK(CreateDebugUtilsMessengerEXT),
            HOOK(DestroyDebugUtilsMessengerEXT),
            create_device_hook()};
}

} // namespace ff::sim
