#pragma once

#include "barrier.hpp"
#include "device.hpp"

#include <span>

namespace ff {

// Every GPU can draw to it, blend, filter and blit it, and store to it from a shader.
inline constexpr VkFormat hdr_format = VK_FORMAT_R16G16B16A16_SFLOAT;

inline constexpr ImageUse being_read{
    .stages = VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT | VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
    .access = VK_ACCESS_2_SHADER_READ_BIT,
    .layout = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
};
// The frame before may still be reading it, but what it holds is of no use to us.
inline constexpr ImageUse done_with{
    .stages = being_read.stages,
    .access = VK_ACCESS_2_NONE,
    .layout = VK_IMAGE_LAYOUT_UNDEFINED,
};
inline constexpr ImageUse being_stored{
    .stages = VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
    .access = VK_ACCESS_2_SHADER_READ_BIT | VK_ACCESS_2_SHADER_WRITE_BIT,
    .layout = VK_IMAGE_LAYOUT_GENERAL,
};

// Blends texels and levels. Past the edge, `across` applies sideways, and the edge goes on upwards.
Owned<VkSampler>
create_linear_sampler(const Device& device,
                      VkSamplerAddressMode across = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE);

// Bindings 0 to `count` - 1, for fragment and compute shaders. Two that are made alike are as one.
Owned<VkDescriptorSetLayout> create_image_layout(const Device& device, VkDescriptorType type,
                                                 uint32_t count = 1);

// A descriptor set of images, in such a layout.
class ImageSet {
public:
    // To be sampled, while each is as `being_read`. There is a binding for each.
    using Sampled = std::pair<VkImageView, VkSampler>;
    static ImageSet sampling(const Device& device, std::initializer_list<Sampled> images);

    // To be stored to, while it is as `being_stored`.
    static ImageSet storing(const Device& device, VkImageView view);

    VkDescriptorSetLayout layout() const { return layout_.handle(); }
    void bind(VkCommandBuffer commands, VkPipelineLayout pipeline_layout, uint32_t set,
              VkPipelineBindPoint point = VK_PIPELINE_BIND_POINT_GRAPHICS) const;

private:
    ImageSet(const Device& device, VkDescriptorType type, uint32_t count);

    Owned<VkDescriptorSetLayout> layout_;
    Owned<VkDescriptorPool> pool_;
    VkDescriptorSet set_ = VK_NULL_HANDLE;
};

} // namespace ff
