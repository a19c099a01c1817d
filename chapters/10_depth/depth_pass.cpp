#include "depth_pass.hpp"

#include "depth.hpp"
#include "names.hpp"
#include "report.hpp"

namespace ff {

DepthPass::DepthPass(const Device& device, const Swapchain& swapchain)
    : device_{device},
      swapchain_{swapchain},
      rendering_{device, swapchain},
      depth_{device, depth_recipe(device.gpu(), swapchain.extent())} {}

Pipeline DepthPass::make_pipeline(const PipelineRecipe& recipe) const {
    return make_depth_pipeline(device_, recipe, swapchain_.format(), depth_.recipe().format);
}

void DepthPass::begin(const Frame& frame, VkClearColorValue color) const {
    const VkRenderingAttachmentInfo depth = prepare_depth(frame.commands, depth_);
    rendering_.begin_with(frame, rendering_.attachment(frame, color), &depth);
}

void DepthPass::rebuild() {
    depth_ = Image{device_, depth_recipe(device_.gpu(), swapchain_.extent())};
}

void report(const DepthPass& pass) {
    const ImageRecipe& depth = pass.depth().recipe();
    heading("Depth");
    row("depth image", fmt::format("{}, {}: the most precise that this GPU offers",
                                   name_of(depth.extent), name_of(depth.format)));
}

} // namespace ff
