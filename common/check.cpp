#include "check.hpp"

#include "names.hpp"
#include "remedies.hpp"
#include "report.hpp"

#include <string_view>

namespace ff {
namespace {

std::string remedy_for(VkResult result, std::string_view function) {
    // Loaders say this when no driver has a GPU.
    if (result == VK_ERROR_INITIALIZATION_FAILED && function == "vkEnumeratePhysicalDevices") {
        return remedy::no_driver();
    }
    switch (result) {
    case VK_ERROR_INCOMPATIBLE_DRIVER:
        return remedy::no_driver();
    case VK_ERROR_LAYER_NOT_PRESENT:
        return remedy::broken_layer();
    case VK_ERROR_EXTENSION_NOT_PRESENT:
    case VK_ERROR_FEATURE_NOT_PRESENT:
        return "The program asked for something that is not on offer. --verbose lists what is.";
    case VK_ERROR_OUT_OF_HOST_MEMORY:
    case VK_ERROR_OUT_OF_DEVICE_MEMORY:
    case VK_ERROR_MEMORY_MAP_FAILED:
        return "Memory ran out. Close other programs, or try a smaller --size.";
    case VK_ERROR_DEVICE_LOST:
        return "The GPU was reset or removed. Run again, with --validation on if it recurs.";
    case VK_ERROR_SURFACE_LOST_KHR:
        return "The window system took the window away. Run the program again.";
    case VK_ERROR_NATIVE_WINDOW_IN_USE_KHR:
        return "A swapchain or another graphics API still holds this window. Release it first.";
    case VK_INCOMPLETE:
        return "The list never came whole, however often it was read. A layer or the driver is at "
               "fault: switch the layer off, or update the driver.";
    default:
        return "Run with --verbose --validation on for details, and check that the GPU's driver "
               "is up to date.";
    }
}

} // namespace

void fail(VkResult result, CallSite site) {
    const std::string_view text = site.text;
    const std::string_view path = site.file;
    const std::string_view function = text.substr(0, text.find_first_of("(,"));
    const std::string_view file = path.substr(path.find_last_of("/\\") + 1);
    const std::string cause =
        fmt::format("{} returned {} ({}:{})", function, name_of(result), file, site.line);
    if (result == VK_ERROR_LAYER_NOT_PRESENT) {
        throw BrokenLayer{cause, remedy_for(result, function)};
    }
    throw VulkanError{cause, remedy_for(result, function)};
}

} // namespace ff
