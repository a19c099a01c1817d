#pragma once

#include "image.hpp"
#include "rendering.hpp"

namespace ff {

// Draws into the swapchain's image, with a depth image of the same size beside it.
class DepthPass {
public:
    DepthPass(const Device& device, const Swapchain& swapchain);

    const Image& depth() const { return depth_; }
    Pipeline make_pipeline(const PipelineRecipe& recipe) const;

    // Drawing goes between these two.
    void begin(const Frame& frame, VkClearColorValue color) const;
    void end(const Frame& frame) const { rendering_.end(frame); }

    // Call it, with the GPU idle, when the swapchain has been replaced.
    void rebuild();

private:
    const Device& device_;
    const Swapchain& swapchain_;
    Rendering rendering_;
    Image depth_;
};

void report(const DepthPass& pass);

} // namespace ff
