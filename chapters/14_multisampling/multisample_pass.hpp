#pragma once

#include "image.hpp"
#include "rendering.hpp"

namespace ff {

// Draws with several samples in each pixel, and puts their average in the swapchain's image.
class MultisamplePass {
public:
    MultisamplePass(const Device& device, const Swapchain& swapchain, uint32_t wanted_samples);

    Pipeline make_pipeline(PipelineRecipe recipe) const;

    // Drawing goes between these two.
    void begin(const Frame& frame, VkClearColorValue background) const;
    void end(const Frame& frame) const { rendering_.end(frame); }

    // Call it, with the GPU idle, when the swapchain has been replaced.
    void rebuild();

    friend void report(const MultisamplePass& pass);

private:
    const Device& device_;
    const Swapchain& swapchain_;
    Rendering rendering_;
    uint32_t wanted_samples_;
    VkSampleCountFlagBits samples_;
    std::optional<Image> color_; // With one sample there is none.
    Image depth_;
};

void report(const MultisamplePass& pass);

} // namespace ff
