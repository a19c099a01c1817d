// The layer's own work for the GPU.
#pragma once

#include "layer.hpp"

#include <functional>

namespace ff::sim {

// Records commands, runs them and waits: slow, but with nothing to synchronise. Hold the Lock.
class Errands {
public:
    explicit Errands(const Device& device) : device_{device} {}
    ~Errands();
    Errands(const Errands&) = delete;
    Errands& operator=(const Errands&) = delete;

    VkResult run(const std::function<void(VkCommandBuffer)>& record);

private:
    VkResult create_commands();

    const Device& device_;
    VkCommandPool pool_ = VK_NULL_HANDLE;
    VkCommandBuffer commands_ = VK_NULL_HANDLE;
};

// With a barrier that waits for everything.
void change_layout(VkCommandBuffer commands, VkImage image, VkImageLayout from, VkImageLayout to,
                   const VkImageSubresourceRange& range = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1});

} // namespace ff::sim
