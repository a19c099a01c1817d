#include "rendering.hpp"

namespace ff {
namespace {

// One side of a barrier: who touches the image, how, and in which layout.
struct Use {
    VkPipelineStageFlags stage;
    VkAccessFlags access;
    VkImageLayout layout;
};

void transition(VkCommandBuffer commands, VkImage image, Use before, Use after) {
    const VkImageMemoryBarrier barrier{
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
        .srcAccessMask = before.access,
        .dstAccessMask = after.access,
        .oldLayout = before.layout,
        .newLayout = after.layout,
        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED, // No change of owner.
        .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .image = image,
        .subresourceRange{
            .aspectMask = VK_IMAGE_ASPECT_COLOR_BIT, .levelCount = 1, .layerCount = 1},
    };
    vkCmdPipelineBarrier(commands, before.stage, after.stage, 0, 0, nullptr, 0, nullptr, 1,
                         &barrier);
}

constexpr Use acquired{
    .stage = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT, // Where image_acquired is waited on.
    .access = 0,
    .layout = VK_IMAGE_LAYOUT_UNDEFINED,
};
constexpr Use drawing{
    .stage = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
    .access = VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT,
    .layout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
};
constexpr Use presenting{
    .stage = VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, // No stage waits: render_finished does that.
    .access = 0,
    .layout = VK_IMAGE_LAYOUT_PRESENT_SRC_KHR,
};

} // namespace

// [functions]
Rendering::Rendering(const Device& device, const Swapchain& swapchain) : swapchain_{swapchain} {
    vkCmdBeginRendering = reinterpret_cast<PFN_vkCmdBeginRendering>(
        vkGetDeviceProcAddr(device.handle(), "vkCmdBeginRendering"));
    vkCmdEndRendering = reinterpret_cast<PFN_vkCmdEndRendering>(
        vkGetDeviceProcAddr(device.handle(), "vkCmdEndRendering"));
}
// [end]

VkRenderingAttachmentInfo Rendering::attachment(const Frame& frame, VkClearColorValue color) const {
    return {
        .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
        .imageView = swapchain_.view(frame.image_index),
        .imageLayout = drawing.layout,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
        .clearValue = {.color = color},
    };
}

void Rendering::begin_with(const Frame& frame, const VkRenderingAttachmentInfo& color,
                           const VkRenderingAttachmentInfo* depth) const {
    transition(frame.commands, swapchain_.image(frame.image_index), acquired, drawing);

    const VkRenderingInfo info{
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.offset = {0, 0}, .extent = swapchain_.extent()},
        .layerCount = 1,
        .colorAttachmentCount = 1,
        .pColorAttachments = &color,
        .pDepthAttachment = depth,
    };
    vkCmdBeginRendering(frame.commands, &info);
}

void Rendering::begin(const Frame& frame, VkClearColorValue color) const {
    begin_with(frame, attachment(frame, color), nullptr);
}

void Rendering::end(const Frame& frame) const {
    vkCmdEndRendering(frame.commands);
    transition(frame.commands, swapchain_.image(frame.image_index), drawing, presenting);
}

Pipeline make_dynamic_pipeline(const Device& device, const PipelineRecipe& recipe,
                               VkFormat format) {
    const VkPipelineRenderingCreateInfo attachments{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
        .colorAttachmentCount = 1,
        .pColorAttachmentFormats = &format,
    };
    return {
        device, recipe, {.format = format, .render_pass = VK_NULL_HANDLE, .next = &attachments}};
}

} // namespace ff
