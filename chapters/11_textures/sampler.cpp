#include "sampler.hpp"

#include "check.hpp"
#include "descriptors.hpp"

namespace ff {

VkSamplerCreateInfo smooth_sampler_info() {
    return {
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .magFilter = VK_FILTER_LINEAR, // When a texel is larger than a pixel.
        .minFilter = VK_FILTER_LINEAR, // When it is smaller.
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_REPEAT,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_REPEAT,
    };
}

Owned<VkSampler> create_sampler(const Device& device, const VkSamplerCreateInfo& info) {
    VkSampler sampler = VK_NULL_HANDLE;
    FF_CHECK(vkCreateSampler(device.handle(), &info, nullptr, &sampler));
    return {device.handle(), sampler, vkDestroySampler};
}

void point_at_texture(const Device& device, VkDescriptorSet set, uint32_t binding, VkImageView view,
                      VkSampler sampler) {
    const VkDescriptorImageInfo texture{
        .sampler = sampler,
        .imageView = view,
        .imageLayout = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL, // A promise, not a transition.
    };
    const VkWriteDescriptorSet write{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = set,
        .dstBinding = binding,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
        .pImageInfo = &texture,
    };
    vkUpdateDescriptorSets(device.handle(), 1, &write, 0, nullptr);
}

TextureSet::TextureSet(const Device& device, VkImageView view, const VkSamplerCreateInfo& sampler)
    : sampler_{create_sampler(device, sampler)} {
    constexpr VkDescriptorType type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
    const VkDescriptorSetLayoutBinding bindings[]{{
        .binding = 0,
        .descriptorType = type,
        .descriptorCount = 1,
        .stageFlags = VK_SHADER_STAGE_FRAGMENT_BIT,
    }};
    const VkDescriptorPoolSize sizes[]{{.type = type, .descriptorCount = 1}};
    layout_ = create_set_layout(device, bindings);
    pool_ = create_descriptor_pool(device, 1, sizes);
    set_ = allocate_set(device, pool_.handle(), layout());
    point_at_texture(device, set_, 0, view, sampler_.handle());
}

void TextureSet::bind(VkCommandBuffer commands, VkPipelineLayout pipeline_layout,
                      uint32_t set) const {
    vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline_layout, set, 1,
                            &set_, 0, nullptr);
}

} // namespace ff
