#pragma once

#include "errands.hpp"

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

    // Returns when the copy is done.
    VkResult show(const Picture& picture);

    // Saves the picture that was just shown: a line with its format and size, and then its bytes.
    VkResult photograph(const Picture& picture, const std::string& path);

private:
    static constexpr VkImageLayout presentable = VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
    static constexpr VkImageLayout reading = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;

    VkResult fit_swapchain(const Picture& picture);
    VkResult copy(const Picture& picture, VkImage target);
    VkResult try_to_show(const Picture& picture);

    const Device& device_;
    VkSurfaceKHR surface_;
    Errands errands_{device_};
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
