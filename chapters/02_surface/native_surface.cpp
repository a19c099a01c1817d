#include "native_surface.hpp"

#include "check.hpp"
#include "loader.hpp"
#include "window.hpp"

// The build defines GLFW_EXPOSE_NATIVE_X11 and its like, for which glfw3native.h includes the
// window system's own headers. Those are full of macros, so no other file sees them.
#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>

#ifdef GLFW_EXPOSE_NATIVE_X11
#include <vulkan/vulkan_xlib.h>
#endif
#ifdef GLFW_EXPOSE_NATIVE_WAYLAND
#include <vulkan/vulkan_wayland.h>
#endif
#ifdef GLFW_EXPOSE_NATIVE_WIN32
#include <vulkan/vulkan_win32.h>
#endif

namespace ff {
namespace {

#ifdef GLFW_EXPOSE_NATIVE_X11
// [xlib]
VkSurfaceKHR create_xlib_surface(VkInstance instance, GLFWwindow* window) {
    const VkXlibSurfaceCreateInfoKHR info{
        .sType = VK_STRUCTURE_TYPE_XLIB_SURFACE_CREATE_INFO_KHR,
        .dpy = glfwGetX11Display(),         // The connection to the X server.
        .window = glfwGetX11Window(window), // The server's number for our window.
    };
    VkSurfaceKHR surface = VK_NULL_HANDLE;
    FF_CHECK(vkCreateXlibSurfaceKHR(instance, &info, nullptr, &surface));
    return surface;
}
// [end]
#endif

#ifdef GLFW_EXPOSE_NATIVE_WAYLAND
// [wayland]
VkSurfaceKHR create_wayland_surface(VkInstance instance, GLFWwindow* window) {
    const VkWaylandSurfaceCreateInfoKHR info{
        .sType = VK_STRUCTURE_TYPE_WAYLAND_SURFACE_CREATE_INFO_KHR,
        .display = glfwGetWaylandDisplay(),      // The connection to the compositor.
        .surface = glfwGetWaylandWindow(window), // Wayland's own word for a window's contents.
    };
    VkSurfaceKHR surface = VK_NULL_HANDLE;
    FF_CHECK(vkCreateWaylandSurfaceKHR(instance, &info, nullptr, &surface));
    return surface;
}
// [end]
#endif

#ifdef GLFW_EXPOSE_NATIVE_WIN32
// [win32]
VkSurfaceKHR create_win32_surface(VkInstance instance, GLFWwindow* window) {
    const VkWin32SurfaceCreateInfoKHR info{
        .sType = VK_STRUCTURE_TYPE_WIN32_SURFACE_CREATE_INFO_KHR,
        .hinstance = GetModuleHandleW(nullptr), // This program. No relation to a VkInstance.
        .hwnd = glfwGetWin32Window(window),     // The handle of our window.
    };
    VkSurfaceKHR surface = VK_NULL_HANDLE;
    FF_CHECK(vkCreateWin32SurfaceKHR(instance, &info, nullptr, &surface));
    return surface;
}
// [end]
#endif

struct Route {
    const char* extension;
    VkSurfaceKHR (*create)(VkInstance, GLFWwindow*);
};

// One Linux executable may meet X11 or Wayland, so the last word is had at run time.
Route find_route() {
#ifdef GLFW_EXPOSE_NATIVE_X11
    if (window_system() == WindowSystem::x11) {
        return {VK_KHR_XLIB_SURFACE_EXTENSION_NAME, create_xlib_surface};
    }
#endif
#ifdef GLFW_EXPOSE_NATIVE_WAYLAND
    if (window_system() == WindowSystem::wayland) {
        return {VK_KHR_WAYLAND_SURFACE_EXTENSION_NAME, create_wayland_surface};
    }
#endif
#ifdef GLFW_EXPOSE_NATIVE_WIN32
    if (window_system() == WindowSystem::win32) {
        return {VK_KHR_WIN32_SURFACE_EXTENSION_NAME, create_win32_surface};
    }
#endif
    throw Error{"--native-surface is not available for this window system",
                "It covers Xlib, Wayland and Win32, where their headers were found at build time. "
                "Leave it out, and GLFW makes the surface."};
}

} // namespace

const char* native_surface_extension() {
    const char* extension = find_route().extension;
    for (const std::string& offered : instance_extensions()) {
        if (offered == extension) {
            return extension;
        }
    }
    throw Error{std::string{"--native-surface needs "} + extension + ", which no driver offers",
                "Leave it out, and GLFW will look for another way."};
}

VkSurfaceKHR create_native_surface(VkInstance instance, GLFWwindow* window) {
    return find_route().create(instance, window);
}

} // namespace ff
