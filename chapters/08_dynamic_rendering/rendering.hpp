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

    // The two halves of begin, for a caller with attachments of its own. `depth` may be null.
    VkRenderingAttachmentInfo attachment(const Frame& frame, VkClearColorValue color) const;
    void begin_with(const Frame& frame, const VkRenderingAttachmentInfo& color,
                    const VkRenderingAttachmentInfo* depth) const;

private:
    const Swapchain& swapchain_;
    PFN_vkCmdBeginRendering vkCmdBeginRendering;
    PFN_vkCmdEndRendering vkCmdEndRendering;
};

// A pipeline for use between Rendering's begin and end.
Pipeline make_dynamic_pipeline(const Device& device, const PipelineRecipe& recipe, VkFormat format);

} // namespace ff
