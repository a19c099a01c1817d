#include "shadows.hpp"
#include "descriptors.hpp"
#include "images.hpp"
#include "pass.hpp"
#include "textures.hpp"

constexpr VkExtent2D shadow_extent{1536, 1536};
Image shadow_map;
VkDescriptorSet shadow_set = VK_NULL_HANDLE;

void create_shadow_map() {
    const ImageRecipe recipe{
        .extent = shadow_extent,
        .format = shadow_format,
        .usage = VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
        .range = whole_depth,
    };
    shadow_map = create_image(recipe, at_exit);

    const VkSamplerCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .magFilter = VK_FILTER_NEAREST, // The average of two depths is the depth of nothing.
        .minFilter = VK_FILTER_NEAREST,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
    };
    VkSampler sampler = VK_NULL_HANDLE;
    check(vkCreateSampler(device, &info, nullptr, &sampler), "creating a sampler");
    at_exit.push_back([=] { vkDestroySampler(device, sampler, nullptr); });
    shadow_set = allocate_set(texture_layout, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER);
    write_image_descriptor(shadow_set, shadow_map.view, sampler);
}

void begin_shadow_pass(VkCommandBuffer commands) {
    const VkRenderingAttachmentInfo depth{
        .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
        .imageView = shadow_map.view,
        .imageLayout = testing_depth.layout,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .storeOp = VK_ATTACHMENT_STORE_OP_STORE, // This time, the depths are what we came for.
        .clearValue = {.depthStencil = {.depth = 1.0F}},
    };
    const VkRenderingInfo info{
        .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
        .renderArea = {.offset = {0, 0}, .extent = shadow_extent},
        .layerCount = 1,
        .pDepthAttachment = &depth,
    };
    const Use last_readers{sampling.stage, VK_ACCESS_2_NONE}; // The frame before may not be done.
    transition(commands, shadow_map.handle, last_readers, testing_depth, whole_depth);
    vkCmdBeginRendering(commands, &info);
    set_viewport(commands, shadow_extent);
}

void end_shadow_pass(VkCommandBuffer commands) {
    vkCmdEndRendering(commands);
    transition(commands, shadow_map.handle, testing_depth, sampling, whole_depth);
}
