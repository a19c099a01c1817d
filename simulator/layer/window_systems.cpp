// Making and destroying a surface, and the other calls that each window system has for itself.
#include "faults.hpp"
#include "gpus.hpp"

#include <cstdlib>

namespace ff::sim {
namespace {

VKAPI_ATTR void VKAPI_CALL DestroySurfaceKHR(VkInstance instance, VkSurfaceKHR surface,
                                             const VkAllocationCallbacks* allocator) {
    const Lock lock;
    if (VkSurfaceKHR& lost = global<Window>().lost; surface == lost) {
        lost = VK_NULL_HANDLE; // The next surface may be given the same handle.
    }
    NEXT(instance, vkDestroySurfaceKHR)(instance, surface, allocator);
    if (surface != VK_NULL_HANDLE) {
        log_line("destroyed", "surface");
    }
}

// Each window system has its own two functions. Declaring them here spares us all their headers.
template <typename... Native>
using CanPresent = VkBool32(VKAPI_PTR*)(VkPhysicalDevice, uint32_t, Native...);
using CreateSurface = VkResult(VKAPI_PTR*)(VkInstance, const void*, const VkAllocationCallbacks*,
                                           VkSurfaceKHR*);

// How the create infos of Xlib, XCB and Windows are all laid out.
template <typename Id>
struct NativeInfo {
    VkStructureType type;
    const void* chain;
    VkFlags flags;
    void* connection;
    Id window;
};

// ff-check sends this window the events that a window system would.
void log_window(const void* info) {
    const VkStructureType type = static_cast<const VkBaseInStructure*>(info)->sType;
    const char* display = std::getenv("DISPLAY");
    log_line("display", display ? display : "");
    if (type == VK_STRUCTURE_TYPE_XCB_SURFACE_CREATE_INFO_KHR) {
        log_line("window", std::to_string(static_cast<const NativeInfo<uint32_t>*>(info)->window));
    } else if (type == VK_STRUCTURE_TYPE_XLIB_SURFACE_CREATE_INFO_KHR ||
               type == VK_STRUCTURE_TYPE_WIN32_SURFACE_CREATE_INFO_KHR) {
        log_line("window", std::to_string(static_cast<const NativeInfo<uintptr_t>*>(info)->window));
    }
}

#define CAN_PRESENT(function, Type)                                                                \
    HOOK_AS(                                                                                       \
        #function, static_cast<Type>([](VkPhysicalDevice gpu, uint32_t family, auto... native) {   \
            log_line("used", #function);                                                           \
            const auto next = reinterpret_cast<Type>(next_function(gpu, #function));               \
            return may_present(gpu, family) ? next(gpu, real_family(gpu), native...) : VK_FALSE;   \
        }))

VkResult create_surface(const char* call, VkInstance instance, const void* info,
                        const VkAllocationCallbacks* allocator, VkSurfaceKHR* surface) {
    TRY(fault(call));
    const auto create = reinterpret_cast<CreateSurface>(next_function(instance, call));
    TRY(create(instance, info, allocator, surface));
    log_window(info);
    log_line("created", "surface"); // Last, as ff-check acts on it at once.
    return VK_SUCCESS;
}

#define CREATE_SURFACE(function)                                                                   \
    HOOK_AS(#function, static_cast<CreateSurface>(                                                 \
                           [](auto... all) { return create_surface(#function, all...); }))

} // namespace

Hooks window_system_hooks() {
    using Xlib = CanPresent<void*, unsigned long>;
    using Xcb = CanPresent<void*, uint32_t>;
    return {HOOK(DestroySurfaceKHR),
            CAN_PRESENT(vkGetPhysicalDeviceXlibPresentationSupportKHR, Xlib),
            CAN_PRESENT(vkGetPhysicalDeviceXcbPresentationSupportKHR, Xcb),
            CAN_PRESENT(vkGetPhysicalDeviceWaylandPresentationSupportKHR, CanPresent<void*>),
            CAN_PRESENT(vkGetPhysicalDeviceWin32PresentationSupportKHR, CanPresent<>),
            CREATE_SURFACE(vkCreateXlibSurfaceKHR),
            CREATE_SURFACE(vkCreateXcbSurfaceKHR),
            CREATE_SURFACE(vkCreateWaylandSurfaceKHR),
            CREATE_SURFACE(vkCreateWin32SurfaceKHR),
            CREATE_SURFACE(vkCreateMetalSurfaceEXT)};
}

} // namespace ff::sim
