#pragma once

#include "count.hpp"
#include "device.hpp"
#include "swapchain_plan.hpp"

namespace ff {

// Sleeps for as long as the window has no area. Returns nothing if it is closed meanwhile.
std::optional<SwapchainPlan> wait_for_plan(Window& window, const Device& device,
                                           const Surface& surface, const SwapchainOptions& options);

// The images that take turns on the screen, and a view of each.
class Swapchain {
public:
    // A surface has one swapchain at a time: `replaces` is the one that it has now, if any.
    Swapchain(const Device& device, const Surface& surface, const SwapchainPlan& plan,
              VkSwapchainKHR replaces = VK_NULL_HANDLE);

    VkSwapchainKHR handle() const { return swapchain_.handle(); }
    const SwapchainPlan& plan() const { return plan_; }
    VkFormat format() const { return plan_.format; }
    VkExtent2D extent() const { return plan_.extent; }
    VkSharingMode sharing() const { return sharing_; }

    uint32_t image_count() const { return count_of(images_); }
    VkImage image(uint32_t index) const { return images_.at(index); }
    VkImageView view(uint32_t index) const { return views_.at(index).handle(); }

private:
    SwapchainPlan plan_;
    VkSharingMode sharing_;
    // [members]
    Owned<VkSwapchainKHR> swapchain_;
    std::vector<VkImage> images_;           // The swapchain's: never destroyed by us.
    std::vector<Owned<VkImageView>> views_; // Ours, and destroyed first.
    // [end]
};

// What was offered, what was chosen, and why.
void report(const Swapchain& swapchain, const SurfaceSupport& support, const Options& options);

// The GPU and the swapchain, in a few lines.
void report_briefly(const Device& device, const Swapchain& swapchain, const Options& options);

} // namespace ff
