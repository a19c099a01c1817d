#pragma once

#include "device.hpp"

namespace ff {

// Blends the four nearest texels of level 0, and repeats the picture.
VkSamplerCreateInfo smooth_sampler_info();

Owned<VkSampler> create_sampler(const Device& device, const VkSamplerCreateInfo& info);

// Points one binding of `set` at an image, which will be in the read-only layout, and a sampler.
void point_at_texture(const Device& device, VkDescriptorSet set, uint32_t binding, VkImageView view,
                      VkSampler sampler);

// A sampler, and a set whose binding 0 offers one image to the fragment shader through it.
class TextureSet {
public:
    TextureSet(const Device& device, VkImageView view, const VkSamplerCreateInfo& sampler);

    VkDescriptorSetLayout layout() const { return layout_.handle(); }
    void bind(VkCommandBuffer commands, VkPipelineLayout pipeline_layout, uint32_t set = 1) const;

private:
    Owned<VkSampler> sampler_;
    Owned<VkDescriptorSetLayout> layout_;
    Owned<VkDescriptorPool> pool_;
    VkDescriptorSet set_ = VK_NULL_HANDLE;
};

} // namespace ff
