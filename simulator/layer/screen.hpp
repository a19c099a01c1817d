#pragma once

#include "layer.hpp"

namespace ff::sim {

// What the program presented, and how it asked for it to be shown.
struct Picture {
    VkImage image;
    VkExtent2D extent;
    VkSurfaceFormatKHR format;
    VkPresentModeKHR mode;
};

// The real swapchain, which the program never sees. Its pictures are copied here, so they can have
// a format, size and number that the real driver does not offer. Hold the Lock.
class Screen {
public:
    Screen(const Device& device, VkSurfaceKHR surface) : device_{device}, surface_{surface} {}
    ~Screen();
    Screen(const Screen&) = delete;
    Screen& operator=(const Screen&) = delete;

    // Returns when the copy is done: slow, but with nothing to synchronise.
    VkResult show(const Picture& picture);

    // Saves the picture that was just shown: a line with its format and size, and then its bytes.
    VkResult photograph(const Picture& picture, const std::string& path);

private:
    static constexpr VkImageLayout presentable = VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
    static constexpr VkImageLayout reading = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;

    VkResult create_commands();
    VkResult begin_commands();
    VkResult run_commands();
    void change_layout(VkImage image, VkImageLayout from, VkImageLayout to);
    VkResult fit_swapchain(const Picture& picture);
    VkResult copy(const Picture& picture, VkImage target);
    VkResult try_to_show(const Picture& picture);

    const Device& device_;
    VkSurfaceKHR surface_;
    VkCommandPool pool_ = VK_NULL_HANDLE;
    VkCommandBuffer commands_ = VK_NULL_HANDLE;
    VkFence acquired_ = VK_NULL_HANDLE;
    VkSwapchainKHR swapchain_ = VK_NULL_HANDLE;
    std::vector<VkImage> images_;
    Picture made_for_{};
    VkExtent2D extent_{};
};

inline bool same_size(VkExtent2D one, VkExtent2D other) {
    return one.width == other.width && one.height == other.height;
}

} // namespace ff::sim
