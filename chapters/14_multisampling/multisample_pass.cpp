#include "multisample_pass.hpp"

#include "barrier.hpp"
#include "depth.hpp"
#include "names.hpp"
#include "report.hpp"
#include "sample_count.hpp"
#include "transient.hpp"

namespace ff {
namespace {

std::optional<Image> make_color(const Device& device, const Swapchain& swapchain,
                                VkSampleCountFlagBits samples) {
    if (samples == VK_SAMPLE_COUNT_1_BIT) {
        return std::nullopt; // There is nothing to average: draw straight to the swapchain.
    }
    const ImageRecipe recipe{
        .extent = swapchain.extent(),
        .format = swapchain.format(), // A resolve cannot change the format.
        .usage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT,
        .samples = samples,
    };
    return make_transient(device, recipe);
}

Image make_depth(const Device& device, const Swapchain& swapchain, VkSampleCountFlagBits samples) {
    ImageRecipe recipe = depth_recipe(device.gpu(), swapchain.extent());
    recipe.samples = samples;
    return make_transient(device, recipe);
}

void prepare_color(VkCommandBuffer commands, const Image& color) {
    constexpr ImageUse last_frame{
        .stages = VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT,
        .access = VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT,
        .layout = VK_IMAGE_LAYOUT_UNDEFINED, // Its samples are of no use to us.
    };
    constexpr ImageUse this_frame{
        .stages = VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT,
        .access = VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT | VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT,
        .layout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
    };
    image_barrier(commands, color.handle(), last_frame, this_frame);
}

} // namespace

MultisamplePass::MultisamplePass(const Device& device, const Swapchain& swapchain,
                                 uint32_t wanted_samples)
    : device_{device},
      swapchain_{swapchain},
      rendering_{device, swapchain},
      wanted_samples_{wanted_samples},
      samples_(choose_samples(offered_samples(device.gpu().properties.limits), wanted_samples)),
      color_(make_color(device, swapchain, samples_)),
      depth_(make_depth(device, swapchain, samples_)) {}

void MultisamplePass::rebuild() {
    color_ = make_color(device_, swapchain_, samples_);
    depth_ = make_depth(device_, swapchain_, samples_);
}

Pipeline MultisamplePass::make_pipeline(PipelineRecipe recipe) const {
    recipe.state.multisample.rasterizationSamples = samples_;
    return make_depth_pipeline(device_, recipe, swapchain_.format(), depth_.recipe().format);
}

void MultisamplePass::begin(const Frame& frame, VkClearColorValue background) const {
    VkRenderingAttachmentInfo color = rendering_.attachment(frame, background);
    if (color_) {
        // The swapchain's image now receives the average...
        color.resolveMode = VK_RESOLVE_MODE_AVERAGE_BIT;
        color.resolveImageView = color.imageView;
        color.resolveImageLayout = color.imageLayout;

        // ...of samples that are drawn to our own, and then dropped.
        prepare_color(frame.commands, *color_);
        color.imageView = color_->view();
        color.storeOp = VK_ATTACHMENT_STORE_OP_DONT_CARE;
    }
    const VkRenderingAttachmentInfo depth = prepare_depth(frame.commands, depth_);
    rendering_.begin_with(frame, color, &depth);
}

void report(const MultisamplePass& pass) {
    std::vector<std::string> counts;
    for (uint32_t count = 1; count <= 64; count *= 2) {
        if ((offered_samples(pass.device_.gpu().properties.limits) & count) != 0) {
            counts.push_back(std::to_string(count));
        }
    }
    const auto samples = static_cast<uint32_t>(pass.samples_);
    const std::string why = samples == pass.wanted_samples_
                                ? ""
                                : fmt::format(", as {} is not on offer", pass.wanted_samples_);
    const std::string depth = name_of(pass.depth_.recipe().format);

    heading("Multisampling");
    row("samples", fmt::format("{} a pixel{}: this GPU has {}", samples, why, join(counts)));
    row("attachments", pass.color_
                           ? fmt::format("{} and {}, both transient; colour is resolved",
                                         name_of(pass.color_->recipe().format), depth)
                           : fmt::format("the swapchain's image and {}: no resolve", depth));
}

} // namespace ff
