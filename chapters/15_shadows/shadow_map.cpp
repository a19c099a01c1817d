#include "shadow_map.hpp"

#include "barrier.hpp"
#include "depth.hpp"

#include <algorithm>

namespace ff {
namespace {

ImageRecipe map_recipe(const Gpu& gpu, VkExtent2D extent) {
    return {
        .extent = extent,
        .format = choose_depth_format(gpu, VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT),
        .usage = VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
        .aspect = VK_IMAGE_ASPECT_DEPTH_BIT,
    };
}

// The shader does the comparing. A sampler can, but on a Mac only once mutableComparisonSamplers
// has been enabled, and it blends its answers only with a linear filter, which a format may lack.
constexpr VkSamplerCreateInfo map_sampler{
    .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
    .magFilter = VK_FILTER_NEAREST,
    .minFilter = VK_FILTER_NEAREST,
    .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER,
    .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER,
    .borderColor = VK_BORDER_COLOR_FLOAT_OPAQUE_WHITE, // Past the edge, the depth reads as 1.
};

constexpr ImageUse last_frame{
    .stages = VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,
    .access = VK_ACCESS_2_NONE,          // It only read, so there is nothing to make available.
    .layout = VK_IMAGE_LAYOUT_UNDEFINED, // Its depths are of no use to us.
};
constexpr ImageUse drawing{
    .stages =
        VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT | VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT,
    .access = VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT |
              VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT,
    .layout = VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
};
constexpr ImageUse sampling{
    .stages = VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,
    .access = VK_ACCESS_2_SHADER_READ_BIT,
    .layout = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
};

} // namespace

VkExtent2D shadow_map_extent(VkExtent2D window) {
    // Every Vulkan 1.3 GPU can draw to an image of 4096 by 4096.
    const uint32_t side = std::min(2 * std::max(window.width, window.height), 4096U);
    return {side, side};
}

ShadowMap::ShadowMap(const Device& device, VkExtent2D extent)
    : image_(device, map_recipe(device.gpu(), extent)),
      texture_(device, image_.view(), map_sampler) {}

void ShadowMap::begin(VkCommandBuffer commands) const {
    image_barrier(commands, image_.handle(), last_frame, drawing, {VK_IMAGE_ASPECT_DEPTH_BIT});

    const VkRenderingAttachmentInfo depth{
        .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
        .imageView = image_.view(),
        .imageLayout = drawing.layout,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .storeOp = VK_ATTACHMENT_STORE_OP_STORE, // This time, the depths are what we came for.
        .clearValue = {.depthStencil = {.depth = 1.0F}},
    };
    const VkRenderingInfo info{
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.offset = {0, 0}, .extent = recipe().extent},
        .layerCount = 1,
        .colorAttachmentCount = 0,
        .pDepthAttachment = &depth,
    };
    vkCmdBeginRendering(commands, &info);
}

void ShadowMap::end(VkCommandBuffer commands) const {
    vkCmdEndRendering(commands);
    image_barrier(commands, image_.handle(), drawing, sampling, {VK_IMAGE_ASPECT_DEPTH_BIT});
}

} // namespace ff
