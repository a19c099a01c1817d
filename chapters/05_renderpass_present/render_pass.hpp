#pragma once

#include "frame.hpp"
#include "swapchain.hpp"

namespace ff {

// A render pass that clears a swapchain image and leaves it ready to present, with a framebuffer
// for each image. It suits one swapchain only: make another when that is rebuilt.
class RenderPass {
public:
    RenderPass(const Device& device, const Swapchain& swapchain);

    VkRenderPass handle() const { return pass_.handle(); }

    // Drawing goes between these two.
    void begin(const Frame& frame, VkClearColorValue color) const;
    void end(const Frame& frame) const;

private:
    VkExtent2D extent_;
    Owned<VkRenderPass> pass_;
    std::vector<Owned<VkFramebuffer>> framebuffers_;
};

} // namespace ff
