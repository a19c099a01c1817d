#pragma once

#include <vulkan/vulkan.h>

#include <optional>
#include <string>

namespace ff {

struct WindowOptions {
    std::string title = "First Frame";
    VkExtent2D size{800, 600};
    bool fullscreen = false;
};

enum class Validation { automatic, on, off };

struct InstanceOptions {
    Validation validation = Validation::automatic;
    bool verbose = false;
};

enum class SurfaceRoute { glfw, native };

struct SwapchainOptions {
    std::optional<VkPresentModeKHR> present_mode;
    bool readable = false; // The images will be copied from, for a screenshot.
};

// The command line. A chapter that does not offer an option leaves it at its default.
struct Options {
    std::optional<uint64_t> frames;
    bool verbose = false;
    std::string simulate;
    WindowOptions window;
    InstanceOptions instance;
    SurfaceRoute surface = SurfaceRoute::glfw;
    std::string gpu;
    SwapchainOptions swapchain;
    std::optional<uint32_t> clear_color; // 0xRRGGBB, in sRGB.
    std::string screenshot;
    bool trace = false;
};

} // namespace ff
