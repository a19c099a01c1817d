#include "image_set.hpp"

#include "descriptors.hpp"
#include "sampler.hpp"

namespace ff {

Owned<VkSampler> create_linear_sampler(const Device& device, VkSamplerAddressMode across) {
    VkSamplerCreateInfo info = smooth_sampler_info();
    info.addressModeU = across;
    info.addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
    info.mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR;
    info.maxLod = VK_LOD_CLAMP_NONE;
    return create_sampler(device, info);
}

Owned<VkDescriptorSetLayout> create_image_layout(const Device& device, VkDescriptorType type,
                                                 uint32_t count) {
    std::vector<VkDescriptorSetLayoutBinding> bindings(count);
    for (uint32_t binding = 0; binding < count; ++binding) {
        bindings[binding] = {binding, type, 1,
                             VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT};
    }
    return create_set_layout(device, bindings);
}

ImageSet::ImageSet(const Device& device, VkDescriptorType type, uint32_t count)
    : layout_{create_image_layout(device, type, count)} {
    const VkDescriptorPoolSize size{type, count};
    pool_ = create_descriptor_pool(device, 1, {&size, 1});
    set_ = allocate_set(device, pool_.handle(), layout());
}

ImageSet ImageSet::sampling(const Device& device, std::initializer_list<Sampled> images) {
    ImageSet made{device, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
                  static_cast<uint32_t>(images.size())};
    uint32_t binding = 0;
    for (const auto& [view, sampler] : images) {
        point_at_texture(device, made.set_, binding++, view, sampler);
    }
    return made;
}

ImageSet ImageSet::storing(const Device& device, VkImageView view) {
    ImageSet made{device, VK_DESCRIPTOR_TYPE_STORAGE_IMAGE, 1};
    const VkDescriptorImageInfo image{.imageView = view, .imageLayout = being_stored.layout};
    const VkWriteDescriptorSet write{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = made.set_,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_IMAGE,
        .pImageInfo = &image,
    };
    vkUpdateDescriptorSets(device.handle(), 1, &write, 0, nullptr);
    return made;
}

void ImageSet::bind(VkCommandBuffer commands, VkPipelineLayout pipeline_layout, uint32_t set,
                    VkPipelineBindPoint point) const {
    vkCmdBindDescriptorSets(commands, point, pipeline_layout, set, 1, &set_, 0, nullptr);
}

} // namespace ff
