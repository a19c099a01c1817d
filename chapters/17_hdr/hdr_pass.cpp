#include "hdr_pass.hpp"

#include "depth.hpp"
#include "names.hpp"
#include "report.hpp"
#include "sample_count.hpp"
#include "transient.hpp"

namespace ff {
namespace {

constexpr ImageUse being_drawn{
    .stages = VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT,
    .access = VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT | VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT,
    .layout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
};
constexpr ImageUse drawn_last_frame{
    .stages = being_drawn.stages,
    .access = VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT,
    .layout = VK_IMAGE_LAYOUT_UNDEFINED,
};

} // namespace

HdrPass::HdrPass(const Device& device, VkExtent2D extent, uint32_t wanted_samples)
    : device_{device},
      samples_{choose_samples(offered_samples(device.gpu().properties.limits), wanted_samples)},
      sampler_{create_linear_sampler(device)},
      images_{make_images(extent)} {}

HdrPass::Images HdrPass::make_images(VkExtent2D extent) const {
    constexpr VkImageUsageFlags drawn = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
    Image picture{device_, {extent, hdr_format, drawn | VK_IMAGE_USAGE_SAMPLED_BIT}};
    ImageSet source = ImageSet::sampling(device_, {{picture.view(), sampler_.handle()}});
    ImageRecipe depth = depth_recipe(device_.gpu(), extent);
    depth.samples = samples_;
    Images images{std::move(picture), std::move(source), make_transient(device_, depth), {}};
    if (samples_ != VK_SAMPLE_COUNT_1_BIT) {
        images.samples = make_transient(
            device_, {.extent = extent, .format = hdr_format, .usage = drawn, .samples = samples_});
    }
    return images;
}

Pipeline HdrPass::make_pipeline(PipelineRecipe recipe) const {
    recipe.state.multisample.rasterizationSamples = samples_;
    return make_depth_pipeline(device_, recipe, hdr_format, images_.depth.recipe().format);
}

void HdrPass::begin(VkCommandBuffer commands) const {
    image_barrier(commands, images_.picture.handle(), done_with, being_drawn);
    VkRenderingAttachmentInfo color{
        .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
        .imageView = images_.picture.view(),
        .imageLayout = being_drawn.layout,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR, // To zeros.
        .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
    };
    if (images_.samples) {
        image_barrier(commands, images_.samples->handle(), drawn_last_frame, being_drawn);
        color.resolveMode = VK_RESOLVE_MODE_AVERAGE_BIT;
        color.resolveImageView = color.imageView;
        color.resolveImageLayout = color.imageLayout;
        color.imageView = images_.samples->view();
        color.storeOp = VK_ATTACHMENT_STORE_OP_DONT_CARE;
    }
    const VkRenderingAttachmentInfo depth = prepare_depth(commands, images_.depth);
    const VkRenderingInfo info{
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.offset = {0, 0}, .extent = images_.picture.recipe().extent},
        .layerCount = 1,
        .colorAttachmentCount = 1,
        .pColorAttachments = &color,
        .pDepthAttachment = &depth,
    };
    vkCmdBeginRendering(commands, &info);
}

void HdrPass::end(VkCommandBuffer commands) const {
    vkCmdEndRendering(commands);
    image_barrier(commands, images_.picture.handle(), being_drawn, being_read);
}

void report(const HdrPass& pass) {
    heading("High dynamic range");
    row("picture", fmt::format("{}; samples in each pixel: {}", name_of(hdr_format),
                               static_cast<uint32_t>(pass.samples_)));
}

} // namespace ff
