// Somebody else's layer, for test_other_layers.py. The variable MOCK_LAYER says what it does.
#include <vulkan/vk_layer.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace {

PFN_vkGetInstanceProcAddr next_instance_address = nullptr;
PFN_vkGetDeviceProcAddr next_device_address = nullptr;
PFN_vkCreateDevice next_create_device = nullptr;
PFN_vkEnumeratePhysicalDevices next_enumerate = nullptr;
PFN_vkGetPhysicalDeviceProperties next_properties = nullptr;
PFN_vkGetPhysicalDeviceProperties2 next_properties2 = nullptr;

bool does(const char* what) {
    const char* wanted = std::getenv("MOCK_LAYER");
    return wanted != nullptr && std::strcmp(wanted, what) == 0;
}

template <typename Function>
void look_up(Function& function, VkInstance instance, const char* name) {
    function = reinterpret_cast<Function>(next_instance_address(instance, name));
}

// Moves the loader's chain on by one layer, and returns our link in it.
template <typename Info>
auto take_link(const void* chain, VkStructureType type) {
    auto* info = static_cast<Info*>(const_cast<void*>(chain));
    while (info->sType != type || info->function != VK_LAYER_LINK_INFO) {
        info = static_cast<Info*>(const_cast<void*>(info->pNext));
    }
    auto* link = info->u.pLayerInfo;
    info->u.pLayerInfo = link->pNext;
    return link;
}

// The layout is written out from the specification, so that it checks layer_settings.hpp.
void print_settings(const VkInstanceCreateInfo& info) {
    struct Settings {
        VkBaseInStructure base;
        uint32_t count;
        const struct {
            const char* layer;
            const char* name;
            int32_t type;
            uint32_t count;
            const uint32_t* values;
        } * first;
    };
    for (const auto* link = static_cast<const VkBaseInStructure*>(info.pNext); link != nullptr;
         link = link->pNext) {
        if (link->sType == VK_STRUCTURE_TYPE_VALIDATION_FEATURES_EXT) {
            const auto* features = reinterpret_cast<const VkValidationFeaturesEXT*>(link);
            std::printf("mock: feature %d\n", features->pEnabledValidationFeatures[0]);
        } else if (static_cast<int32_t>(link->sType) == 1000496000) {
            const auto* settings = reinterpret_cast<const Settings*>(link);
            const auto& [layer, name, type, count, values] = *settings->first;
            std::printf("mock: %u setting, %s %s, type %d, %u value, %u\n", settings->count, layer,
                        name, type, count, values[0]);
        }
    }
}

VKAPI_ATTR VkResult VKAPI_CALL create_instance(const VkInstanceCreateInfo* info,
                                               const VkAllocationCallbacks* allocator,
                                               VkInstance* instance) {
    if (does("print-settings")) {
        print_settings(*info);
    }
    next_instance_address = take_link<VkLayerInstanceCreateInfo>(
                                info->pNext, VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO)
                                ->pfnNextGetInstanceProcAddr;
    PFN_vkCreateInstance create = nullptr;
    look_up(create, VK_NULL_HANDLE, "vkCreateInstance");
    const VkResult result =
        does("refuse") ? VK_ERROR_INITIALIZATION_FAILED : create(info, allocator, instance);
    if (result == VK_SUCCESS) {
        look_up(next_create_device, *instance, "vkCreateDevice");
        look_up(next_enumerate, *instance, "vkEnumeratePhysicalDevices");
        look_up(next_properties, *instance, "vkGetPhysicalDeviceProperties");
        look_up(next_properties2, *instance, "vkGetPhysicalDeviceProperties2");
    }
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL create_device(VkPhysicalDevice gpu, const VkDeviceCreateInfo* info,
                                             const VkAllocationCallbacks* allocator,
                                             VkDevice* device) {
    next_device_address =
        take_link<VkLayerDeviceCreateInfo>(info->pNext, VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO)
            ->pfnNextGetDeviceProcAddr;
    return next_create_device(gpu, info, allocator, device);
}

VKAPI_ATTR VkResult VKAPI_CALL enumerate(VkInstance instance, uint32_t* count,
                                         VkPhysicalDevice* gpus) {
    const VkResult result = next_enumerate(instance, count, gpus);
    return gpus != nullptr && does("never-complete") ? VK_INCOMPLETE : result;
}

VKAPI_ATTR void VKAPI_CALL get_properties(VkPhysicalDevice gpu,
                                          VkPhysicalDeviceProperties* properties) {
    next_properties(gpu, properties);
    if (does("cap-version")) {
        properties->apiVersion = VK_API_VERSION_1_2;
    } else if (does("break-a-rule")) {
        VkPhysicalDeviceProperties2 without_its_type{};
        next_properties2(gpu, &without_its_type);
    }
}

VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL device_address(VkDevice device, const char* name) {
    return next_device_address(device, name);
}

VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL instance_address(VkInstance instance, const char* name) {
    const struct {
        const char* name;
        PFN_vkVoidFunction function;
    } ours[]{
        {"vkGetInstanceProcAddr", reinterpret_cast<PFN_vkVoidFunction>(instance_address)},
        {"vkCreateInstance", reinterpret_cast<PFN_vkVoidFunction>(create_instance)},
        {"vkCreateDevice", reinterpret_cast<PFN_vkVoidFunction>(create_device)},
        {"vkEnumeratePhysicalDevices", reinterpret_cast<PFN_vkVoidFunction>(enumerate)},
        {"vkGetPhysicalDeviceProperties", reinterpret_cast<PFN_vkVoidFunction>(get_properties)},
    };
    for (const auto& one : ours) {
        if (std::strcmp(one.name, name) == 0) {
            return one.function;
        }
    }
    return next_instance_address ? next_instance_address(instance, name) : nullptr;
}

} // namespace

VKAPI_ATTR VkResult VKAPI_CALL
vkNegotiateLoaderLayerInterfaceVersion(VkNegotiateLayerInterface* pVersionStruct) {
    pVersionStruct->loaderLayerInterfaceVersion = 2;
    pVersionStruct->pfnGetInstanceProcAddr = instance_address;
    pVersionStruct->pfnGetDeviceProcAddr = device_address;
    return VK_SUCCESS;
}

extern "C" VKAPI_ATTR VkResult VKAPI_CALL
mock_loader_version(const VkEnumerateInstanceVersionChain*, uint32_t* version) {
    const char* patch = std::getenv("MOCK_LOADER_PATCH");
    *version = VK_API_VERSION_1_3;
    if (patch != nullptr) {
        *version += static_cast<uint32_t>(std::strtoul(patch, nullptr, 10));
    }
    return VK_SUCCESS;
}
