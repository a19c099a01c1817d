#include "depth.hpp"

#include "barrier.hpp"

namespace ff {

VkFormat choose_depth_format(const Gpu& gpu, VkFormatFeatureFlags also) {
    for (const VkFormat format :
         {VK_FORMAT_D32_SFLOAT, VK_FORMAT_X8_D24_UNORM_PACK32, VK_FORMAT_D16_UNORM}) {
        if (supports(gpu, format, VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT | also)) {
            return format;
        }
    }
    throw VulkanError{"this GPU has no depth format that can do all that is asked of it",
                      "Ask for fewer format features, or try another --gpu."};
}

ImageRecipe depth_recipe(const Gpu& gpu, VkExtent2D extent) {
    return {
        .extent = extent,
        .format = choose_depth_format(gpu),
        .usage = VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT,
        .aspect = VK_IMAGE_ASPECT_DEPTH_BIT,
    };
}

VkRenderingAttachmentInfo prepare_depth(VkCommandBuffer commands, const Image& depth) {
    constexpr VkPipelineStageFlags2 tests =
        VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT | VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT;
    constexpr ImageUse last_frame{
        .stages = tests,
        .access = VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT,
        .layout = VK_IMAGE_LAYOUT_UNDEFINED, // Its depths are of no use to us.
    };
    constexpr ImageUse this_frame{
        .stages = tests,
        .access = VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT |
                  VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT,
        .layout = VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
    };
    image_barrier(commands, depth.handle(), last_frame, this_frame, {VK_IMAGE_ASPECT_DEPTH_BIT});

    return {
        .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
        .imageView = depth.view(),
        .imageLayout = this_frame.layout,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .storeOp = VK_ATTACHMENT_STORE_OP_DONT_CARE,
        .clearValue = {.depthStencil = {.depth = 1.0F}}, // As far as can be.
    };
}

void enable_depth_test(PipelineRecipe& recipe) {
    recipe.state.depth = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        .depthTestEnable = VK_TRUE,
        .depthWriteEnable = VK_TRUE,
        .depthCompareOp = VK_COMPARE_OP_LESS, // Keep the fragment if its depth is less.
    };
}

Pipeline make_depth_pipeline(const Device& device, const PipelineRecipe& recipe, VkFormat color,
                             VkFormat depth) {
    const VkPipelineRenderingCreateInfo attachments{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
        .colorAttachmentCount = color == VK_FORMAT_UNDEFINED ? 0U : 1U,
        .pColorAttachmentFormats = &color,
        .depthAttachmentFormat = depth,
    };
    return {device, recipe, {.format = color, .next = &attachments}};
}

} // namespace ff
