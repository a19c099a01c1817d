#include "names.hpp"
#include "report.hpp"
#include "swapchain.hpp"

namespace ff {
namespace {

void explain(const char* what, const std::string& offered, const std::string& chosen,
             const std::string& why) {
    row(what, fmt::format("{}: {}", chosen, why));
    row("", "offered " + offered);
}

// Some drivers offer dozens.
std::string format_names(const std::vector<VkSurfaceFormatKHR>& formats, bool verbose) {
    constexpr size_t shown = 3;
    std::vector<std::string> names;
    for (const auto& [format, space] : formats) {
        if (!verbose && names.size() == shown) {
            return fmt::format("{} and {} more", join(names), formats.size() - shown);
        }
        names.push_back(verbose ? name_of(format) + " in " + name_of(space) : name_of(format));
    }
    return join(names);
}

std::string mode_names(const std::vector<VkPresentModeKHR>& modes) {
    std::vector<std::string> names;
    for (const VkPresentModeKHR mode : modes) {
        names.push_back(name_of(mode));
    }
    return join(names);
}

std::string why_mode(VkPresentModeKHR mode, const SwapchainOptions& options) {
    const VkPresentModeKHR wanted = options.present_mode.value_or(VK_PRESENT_MODE_MAILBOX_KHR);
    if (mode != wanted) {
        return fmt::format("the fallback, as {} is not offered", name_of(wanted));
    }
    return options.present_mode ? "as you asked" : "no tearing, and little delay";
}

void explain_extent(const SwapchainPlan& plan, const VkSurfaceCapabilitiesKHR& caps) {
    explain("extent",
            fmt::format("{} to {}", name_of(caps.minImageExtent), name_of(caps.maxImageExtent)),
            name_of(plan.extent),
            plan.surface_size.width == undefined_size
                ? "ours to choose, so the framebuffer's pixels, clamped"
                : "the surface's own size");
}

void explain_images(const Swapchain& swapchain, const VkSurfaceCapabilitiesKHR& caps) {
    const uint32_t asked = swapchain.plan().min_image_count;
    explain("images",
            caps.maxImageCount == 0
                ? fmt::format("{} or more", caps.minImageCount)
                : fmt::format("{} to {}", caps.minImageCount, caps.maxImageCount),
            fmt::format("asked for {}, got {}", asked, swapchain.image_count()),
            asked > caps.minImageCount ? "we ask for a spare" : "there is no room for a spare");
}

} // namespace

void report(const Swapchain& swapchain, const SurfaceSupport& support, const Options& options) {
    const SwapchainPlan& plan = swapchain.plan();
    const VkSurfaceCapabilitiesKHR& caps = support.caps;
    heading("Swapchain");
    explain("format", format_names(support.formats, options.verbose),
            name_of(plan.format) + " in " + name_of(plan.color_space),
            encodes_srgb(plan.format) ? "the GPU encodes what we write"
                                      : "no sRGB format, so we must encode");
    explain("present mode", mode_names(support.modes), name_of(plan.present_mode),
            why_mode(plan.present_mode, options.swapchain));
    explain_extent(plan, caps);
    explain_images(swapchain, caps);
    explain("transform",
            fmt::format("{}; now {}", transform_names(caps.supportedTransforms),
                        transform_names(caps.currentTransform)),
            transform_names(plan.transform),
            plan.transform == VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR ? "we draw upright"
                                                                    : "identity is not offered");
    explain("composite alpha", alpha_names(caps.supportedCompositeAlpha),
            alpha_names(plan.composite_alpha),
            plan.composite_alpha == VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR ? "nothing shows through"
                                                                      : "opaque is not offered");
    explain("usage", usage_names(caps.supportedUsageFlags), usage_names(plan.usage),
            "no more than we need");
    row("sharing", swapchain.sharing() == VK_SHARING_MODE_EXCLUSIVE
                       ? "EXCLUSIVE: one family draws and presents"
                       : "CONCURRENT: one family draws and another presents");
}

void report_briefly(const Device& device, const Swapchain& swapchain, const Options& options) {
    report_briefly(device, options.verbose);
    const VkPresentModeKHR mode = swapchain.plan().present_mode;
    heading("Swapchain");
    row("images", fmt::format("{} of {}, {}", swapchain.image_count(), name_of(swapchain.extent()),
                              name_of(swapchain.format())));
    row("present mode", name_of(mode) + ": " + why_mode(mode, options.swapchain));
}

} // namespace ff
