#include "surface.hpp"

#include "check.hpp"
#include "native_surface.hpp"

#include <GLFW/glfw3.h> // After vulkan.h, so that it declares its Vulkan functions.

namespace ff {

// [extensions]
std::vector<const char*> surface_extensions(const Window& window, SurfaceRoute route) {
    std::vector<const char*> names = window.required_extensions();
    if (route == SurfaceRoute::native) {
        names = {VK_KHR_SURFACE_EXTENSION_NAME, native_surface_extension()};
    }
    return names;
}

// [create]
Surface::Surface(const Instance& instance, const Window& window, SurfaceRoute route)
    : route_{route} {
    VkSurfaceKHR surface = VK_NULL_HANDLE;
    if (route == SurfaceRoute::glfw) {
        FF_CHECK(glfwCreateWindowSurface(instance.handle(), window.handle(), nullptr, &surface));
    } else {
        surface = create_native_surface(instance.handle(), window.handle());
    }
    surface_ = {instance.handle(), surface, vkDestroySurfaceKHR};
}
// [end]

} // namespace ff
