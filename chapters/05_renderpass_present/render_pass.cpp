#include "render_pass.hpp"

#include "check.hpp"

namespace ff {
namespace {

Owned<VkRenderPass> create_render_pass(VkDevice device, VkFormat format) {
    const VkAttachmentDescription attachment{
        .format = format,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
        .stencilLoadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE,
        .stencilStoreOp = VK_ATTACHMENT_STORE_OP_DONT_CARE,
        .initialLayout = VK_IMAGE_LAYOUT_UNDEFINED,
        .finalLayout = VK_IMAGE_LAYOUT_PRESENT_SRC_KHR,
    };

    const VkAttachmentReference color{
        .attachment = 0,
        .layout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
    };
    const VkSubpassDescription subpass{
        .pipelineBindPoint = VK_PIPELINE_BIND_POINT_GRAPHICS,
        .colorAttachmentCount = 1,
        .pColorAttachments = &color,
    };

    // Holds the first layout change back to the stage that waits for the image to be acquired.
    const VkSubpassDependency after_acquire{
        .srcSubpass = VK_SUBPASS_EXTERNAL,
        .dstSubpass = 0,
        .srcStageMask = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
        .dstStageMask = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
        .srcAccessMask = 0,
        .dstAccessMask = VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT,
    };

    const VkRenderPassCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
        .attachmentCount = 1,
        .pAttachments = &attachment,
        .subpassCount = 1,
        .pSubpasses = &subpass,
        .dependencyCount = 1,
        .pDependencies = &after_acquire,
    };
    VkRenderPass pass = VK_NULL_HANDLE;
    FF_CHECK(vkCreateRenderPass(device, &info, nullptr, &pass));
    return {device, pass, vkDestroyRenderPass};
}

} // namespace

RenderPass::RenderPass(const Device& device, const Swapchain& swapchain)
    : extent_{swapchain.extent()}, pass_{create_render_pass(device.handle(), swapchain.format())} {
    for (uint32_t index = 0; index < swapchain.image_count(); ++index) {
        VkImageView view = swapchain.view(index);
        const VkFramebufferCreateInfo info{
            .sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
            .renderPass = pass_.handle(),
            .attachmentCount = 1,
            .pAttachments = &view,
            .width = extent_.width,
            .height = extent_.height,
            .layers = 1,
        };
        VkFramebuffer framebuffer = VK_NULL_HANDLE;
        FF_CHECK(vkCreateFramebuffer(device.handle(), &info, nullptr, &framebuffer));
        framebuffers_.emplace_back(device.handle(), framebuffer, vkDestroyFramebuffer);
    }
}

void RenderPass::begin(const Frame& frame, VkClearColorValue color) const {
    const VkClearValue clear{.color = color};
    const VkRenderPassBeginInfo info{
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
        .renderPass = pass_.handle(),
        .framebuffer = framebuffers_.at(frame.image_index).handle(),
        .renderArea = {.offset = {0, 0}, .extent = extent_},
        .clearValueCount = 1,
        .pClearValues = &clear,
    };
    vkCmdBeginRenderPass(frame.commands, &info, VK_SUBPASS_CONTENTS_INLINE);
}

void RenderPass::end(const Frame& frame) const {
    vkCmdEndRenderPass(frame.commands);
}

} // namespace ff
