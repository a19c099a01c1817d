#pragma once

#include "frame.hpp"
#include "pipeline.hpp"
#include "swapchain.hpp"

namespace ff {

// Does RenderPass's job with commands alone. It owns nothing, so it never needs rebuilding.
class Rendering {
public:
    Rendering(const Device& device, const Swapchain& swapchain);

    // Drawing goes between these two.
    void begin(const Frame& frame, VkClearColorValue color) const;
    void end(const Frame& frame) const;

private:
    const Swapchain& swapchain_;
    PFN_vkCmdBeginRendering vkCmdBeginRendering;
    PFN_vkCmdEndRendering vkCmdEndRendering;
};

// A pipeline for use between Rendering's begin and end.
Pipeline make_dynamic_pipeline(const Device& device, const PipelineRecipe& recipe, VkFormat format);

} // namespace ff
