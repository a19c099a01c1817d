// A second layer, which goes above validation when it matters who made a call. Validation asks for
// lists too: it takes a short one for the truth, and deserves no credit in the log. All that this
// layer does is to mark the calls that come from the program.
#include "faults.hpp"
#include "surface.hpp"

namespace ff::sim {
namespace {

struct Front {
    PFN_vkGetInstanceProcAddr next_link;
    PFN_vkEnumeratePhysicalDevices vkEnumeratePhysicalDevices;
    PFN_vkGetPhysicalDeviceSurfaceFormatsKHR vkGetPhysicalDeviceSurfaceFormatsKHR;
    PFN_vkGetPhysicalDeviceSurfaceFormats2KHR vkGetPhysicalDeviceSurfaceFormats2KHR;
    PFN_vkGetPhysicalDeviceSurfacePresentModesKHR vkGetPhysicalDeviceSurfacePresentModesKHR;
};
using Fronts = std::map<void*, Front>; // By dispatch table.

bool front_is_loaded = false;
thread_local bool came_through_front = false;

Front& front_of(const void* instance_or_gpu) {
    const Lock lock;
    return global<Fronts>()[dispatch_table(instance_or_gpu)];
}

#define LOOK_UP(function) reinterpret_cast<PFN_##function>(next_link(*instance, #function))

VKAPI_ATTR VkResult VKAPI_CALL join_in_front(const VkInstanceCreateInfo* info,
                                             const VkAllocationCallbacks* allocator,
                                             VkInstance* instance) {
    auto* note = loader_note<VkLayerInstanceCreateInfo>(
        info->pNext, VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO, VK_LAYER_LINK_INFO);
    const PFN_vkGetInstanceProcAddr next_link = note->u.pLayerInfo->pfnNextGetInstanceProcAddr;
    note->u.pLayerInfo = note->u.pLayerInfo->pNext;
    const auto create =
        reinterpret_cast<PFN_vkCreateInstance>(next_link(VK_NULL_HANDLE, "vkCreateInstance"));
    TRY(create(info, allocator, instance));
    front_of(*instance) = {next_link, LOOK_UP(vkEnumeratePhysicalDevices),
                           LOOK_UP(vkGetPhysicalDeviceSurfaceFormatsKHR),
                           LOOK_UP(vkGetPhysicalDeviceSurfaceFormats2KHR),
                           LOOK_UP(vkGetPhysicalDeviceSurfacePresentModesKHR)};
    front_is_loaded = true;
    return VK_SUCCESS;
}

#define MARK(function)                                                                             \
    HOOK_AS(#function, static_cast<PFN_##function>([](auto handle, auto... rest) {                 \
                log_line("used", #function);                                                       \
                came_through_front = true;                                                         \
                const VkResult result = front_of(handle).function(handle, rest...);                \
                came_through_front = false;                                                        \
                return result;                                                                     \
            }))

VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL find_in_front(VkInstance instance, const char* name) {
    const std::string_view wanted = name;
    if (wanted == "vkCreateInstance") {
        return reinterpret_cast<PFN_vkVoidFunction>(join_in_front);
    }
    if (wanted == "vkGetInstanceProcAddr") {
        return reinterpret_cast<PFN_vkVoidFunction>(find_in_front);
    }
    const PFN_vkVoidFunction next =
        instance ? front_of(instance).next_link(instance, name) : nullptr;
    for (const Hook& hook :
         {MARK(vkEnumeratePhysicalDevices), MARK(vkGetPhysicalDeviceSurfaceFormatsKHR),
          MARK(vkGetPhysicalDeviceSurfaceFormats2KHR),
          MARK(vkGetPhysicalDeviceSurfacePresentModesKHR)}) {
        if (next && wanted == hook.name) {
            return hook.function;
        }
    }
    return next;
}

} // namespace

bool program_is_asking() {
    return came_through_front || !front_is_loaded;
}

} // namespace ff::sim

// The manifest names this function. With no hooks for devices, the layer is left out of their
// chain.
extern "C"
#ifdef _WIN32
    __declspec(dllexport)
#else
    __attribute__((visibility("default")))
#endif
        VKAPI_ATTR VkResult VKAPI_CALL
    ff_negotiate_front(VkNegotiateLayerInterface* interface_version) {
    const VkResult result = vkNegotiateLoaderLayerInterfaceVersion(interface_version);
    interface_version->pfnGetInstanceProcAddr = ff::sim::find_in_front;
    interface_version->pfnGetDeviceProcAddr = nullptr;
    return result;
}
