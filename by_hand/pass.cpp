#include "pass.hpp"
#include "bloom.hpp"

VkFormat choose_depth_format() {
    for (VkFormat candidate : {VK_FORMAT_D32_SFLOAT, VK_FORMAT_X8_D24_UNORM_PACK32}) {
        VkFormatProperties can{};
        vkGetPhysicalDeviceFormatProperties(gpu, candidate, &can);
        if ((can.optimalTilingFeatures & VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT) != 0) {
            return candidate;
        }
    }
    fail("this GPU has neither depth format, though Vulkan promises one");
}

Image depth_image;
Image color_image;
Target hdr_picture;

void create_attachments() {
    if (should_stop()) {
        return; // It may have been closed while it had no area.
    }
    const ImageRecipe depth{
        .extent = extent,
        .format = choose_depth_format(),
        .usage = VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT,
        .range = whole_depth,
        .samples = pass_samples,
    };
    depth_image = create_image(depth, at_resize);
    const ImageRecipe color{
        .extent = extent,
        .format = hdr_format,
        .usage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT,
        .samples = pass_samples,
    };
    color_image = create_image(color, at_resize);
    create_target(hdr_picture, extent, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);
    create_bloom_levels(extent);
}

void set_viewport(VkCommandBuffer commands, VkExtent2D size) {
    const VkViewport viewport{
        .width = static_cast<float>(size.width),
        .height = static_cast<float>(size.height),
        .maxDepth = 1.0F,
    };
    const VkRect2D scissor{.offset = {0, 0}, .extent = size};
    vkCmdSetViewport(commands, 0, 1, &viewport);
    vkCmdSetScissor(commands, 0, 1, &scissor);
}

void begin_pass(VkCommandBuffer commands) {
    const VkRenderingAttachmentInfo color{
        .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
        .imageView = color_image.view,
        .imageLayout = drawing.layout,
        .resolveMode = VK_RESOLVE_MODE_AVERAGE_BIT,
        .resolveImageView = hdr_picture.image.view,
        .resolveImageLayout = drawing.layout,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .storeOp = VK_ATTACHMENT_STORE_OP_DONT_CARE, // Only the averages are wanted.
        .clearValue = {.color = {.float32 = {0.004F, 0.008F, 0.034F, 1.0F}}},
    };
    const VkRenderingAttachmentInfo depth{
        .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
        .imageView = depth_image.view,
        .imageLayout = testing_depth.layout,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .storeOp = VK_ATTACHMENT_STORE_OP_DONT_CARE,
        .clearValue = {.depthStencil = {.depth = 1.0F}}, // As far as can be.
    };
    const VkRenderingInfo info{
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.offset = {0, 0}, .extent = extent},
        .layerCount = 1,
        .colorAttachmentCount = 1,
        .pColorAttachments = &color,
        .pDepthAttachment = &depth,
    };
    transition(commands, hdr_picture.image.handle, past_readers, drawing);
    const Use old_depths{testing_depth.stage, VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT};
    transition(commands, depth_image.handle, old_depths, testing_depth, whole_depth);
    const Use old_colors{drawing.stage, VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT};
    transition(commands, color_image.handle, old_colors, drawing);
    vkCmdBeginRendering(commands, &info);
    set_viewport(commands, extent);
}

void end_pass(VkCommandBuffer commands) {
    vkCmdEndRendering(commands);
    transition(commands, hdr_picture.image.handle, drawing, reading);
}
