// Where the loader comes in: it asks for functions by name, and gets our hook or the next link's.
#include "faults.hpp"
#include "watch/watch.hpp"

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace ff::sim {
namespace {

Hooks joined(std::initializer_list<Hooks> lists) {
    Hooks all;
    for (const Hooks& list : lists) {
        all.insert(all.end(), list.begin(), list.end());
    }
    return all;
}

struct AllHooks {
    Hooks instance = joined({instance_hooks(), gpu_hooks(), feature_hooks(), format_hooks(),
                             gpu_memory_hooks(), surface_hooks(), window_system_hooks()});
    Hooks device =
        joined({device_hooks(), memory_hooks(), allocation_hooks(), clock_hooks(), pool_hooks(),
                queue_hooks(), sharing_hooks(), swapchain_hooks(), presenting_hooks()});
    Hooks watchers_first = joined({resource_watchers(), descriptor_watchers(), pipeline_watchers(),
                                   recording_watchers(), pass_watchers(), transfer_watchers(),
                                   progress_watchers(), order_watchers(), device});
    std::map<std::string_view, PFN_vkVoidFunction> inner; // What inner_function() has looked up.
};

// A function that began in an extension has a second name, and one hook serves both.
PFN_vkVoidFunction find_hook(const Hooks& hooks, std::string_view name) {
    for (const Hook& hook : hooks) {
        if (name.starts_with(hook.name)) {
            const std::string_view suffix = name.substr(std::string_view{hook.name}.size());
            if (suffix.empty() || suffix == "KHR" || suffix == "EXT") {
                return hook.function;
            }
        }
    }
    return nullptr;
}

VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL GetDeviceProcAddr(VkDevice device, const char* name) {
    if (name == std::string_view{"vkGetDeviceProcAddr"}) {
        return HOOK(GetDeviceProcAddr).function;
    }
    const PFN_vkVoidFunction next = device_of(device).next_link(device, name);
    const PFN_vkVoidFunction hook = find_hook(global<AllHooks>().watchers_first, name);
    return next && hook ? hook : next; // What the driver lacks, we lack too.
}

VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL GetInstanceProcAddr(VkInstance instance,
                                                             const char* name) {
    if (name == std::string_view{"vkGetInstanceProcAddr"}) {
        return HOOK(GetInstanceProcAddr).function;
    }
    PFN_vkVoidFunction hook = find_hook(global<AllHooks>().instance, name);
    // The loader asks the top layer for vkCreateInstance with an instance that is still being made.
    if (instance == VK_NULL_HANDLE || name == std::string_view{"vkCreateInstance"}) {
        return hook;
    }
    hook = hook ? hook : find_hook(global<AllHooks>().watchers_first, name);
    const PFN_vkVoidFunction next = instance_of(instance).next_link(instance, name);
    return next && hook ? hook : next;
}

// The loader unloads a layer with its last instance. A program that recovers from a fault by
// starting afresh would then meet the same fault again, for ever.
void stay_loaded() {
    static const char inside_this_library = 0;
#ifdef _WIN32
    HMODULE self = nullptr;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                       &inside_this_library, &self);
#else
    if (Dl_info self{}; dladdr(&inside_this_library, &self) != 0) {
        dlopen(self.dli_fname, RTLD_LAZY | RTLD_NODELETE);
    }
#endif
}

} // namespace

const Hooks& all_instance_hooks() {
    return global<AllHooks>().instance;
}

Instance& instance_of(const void* instance_or_gpu) {
    const Lock lock;
    return global<Instances>().at(dispatch_table(instance_or_gpu));
}

Device& device_of(const void* device_queue_or_commands) {
    const Lock lock;
    return global<Devices>().at(dispatch_table(device_queue_or_commands));
}

PFN_vkVoidFunction next_function(VkInstance instance, const char* name) {
    return find_hook(instance_of(instance).next_functions, name);
}

PFN_vkVoidFunction next_function(VkPhysicalDevice gpu, const char* name) {
    return find_hook(instance_of(gpu).next_functions, name);
}

PFN_vkVoidFunction next_function(const void* device_queue_or_commands, const char* name) {
    const Device& device = device_of(device_queue_or_commands);
    PFN_vkVoidFunction next = device.next_link(device.handle, name);
    next = next ? next : device.next_link(device.handle, (std::string{name} + "KHR").c_str());
    return next ? next : device.next_link(device.handle, (std::string{name} + "EXT").c_str());
}

PFN_vkVoidFunction inner_function(const void* device_queue_or_commands, const char* name) {
    const Lock lock;
    AllHooks& hooks = global<AllHooks>();
    const auto [entry, is_new] = hooks.inner.try_emplace(name);
    if (is_new) {
        entry->second = find_hook(hooks.device, name);
    }
    return entry->second ? entry->second : next_function(device_queue_or_commands, name);
}

} // namespace ff::sim

// What the loader calls first. vk_layer.h declares it, so MSVC takes no dllexport.
#ifdef _MSC_VER
#pragma comment(linker, "/export:vkNegotiateLoaderLayerInterfaceVersion")
#elif defined(_WIN32)
__declspec(dllexport)
#else
__attribute__((visibility("default")))
#endif
VKAPI_ATTR VkResult VKAPI_CALL
vkNegotiateLoaderLayerInterfaceVersion(VkNegotiateLayerInterface* pVersionStruct) {
    if (pVersionStruct->loaderLayerInterfaceVersion < 2) {
        return VK_ERROR_INITIALIZATION_FAILED;
    }
    ff::sim::stay_loaded();
    pVersionStruct->loaderLayerInterfaceVersion = 2;
    pVersionStruct->pfnGetInstanceProcAddr = ff::sim::GetInstanceProcAddr;
    pVersionStruct->pfnGetDeviceProcAddr = ff::sim::GetDeviceProcAddr;
    pVersionStruct->pfnGetPhysicalDeviceProcAddr = nullptr;
    return VK_SUCCESS;
}
