#pragma once

#include <vulkan/vulkan.h>

struct GLFWwindow;

namespace ff {

// What glfwCreateWindowSurface does, written out. Both throw an Error on a window system that has
// no such route here.
const char* native_surface_extension();
VkSurfaceKHR create_native_surface(VkInstance instance, GLFWwindow* window);

} // namespace ff
