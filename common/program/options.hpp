#pragma once

#include <vulkan/vulkan.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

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

struct GivenOption {
    std::string name;
    std::string value; // Empty for a switch.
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
    std::vector<GivenOption> given{}; // All that was typed, in order.

    // The last value that was given for --name: empty for a switch, and nothing if it was left out.
    std::optional<std::string> value_of(std::string_view name) const;
};

// An option that a chapter, or a program of your own, adds to the command line.
struct Option {
    const char* name = "";       // Without the dashes.
    const char* value = nullptr; // What --help calls its value, or null for a switch.
    const char* help = "";

    // Sees each value before any window opens, and throws a UsageError to refuse it. May be null.
    void (*read)(std::string_view value, Options& options) = nullptr;
};

// An option replaces an earlier one of the same name.
using OptionList = std::vector<Option>;

} // namespace ff
