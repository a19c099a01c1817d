#include "texture_array.hpp"

#include "check.hpp"
#include "count.hpp"
#include "descriptors.hpp"

#include <map>

namespace ff {

constexpr VkDescriptorType texture_type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;

TextureList list_textures(std::span<const SceneTexture> textures) {
    TextureList list;
    std::map<std::pair<uint32_t, uint32_t>, uint32_t> known;
    const auto place_of = [&](uint32_t image, uint32_t sampling) {
        const auto [found, is_new] = known.try_emplace({image, sampling}, count_of(list.pairs));
        if (is_new) {
            list.pairs.push_back(found->first);
        }
        return found->second;
    };
    for (const SceneTexture& texture : textures) {
        list.places.push_back({place_of(texture.image, texture.sampling),
                               place_of(texture.glow_image, texture.glow_sampling),
                               place_of(texture.metal_rough_image, texture.metal_rough_sampling),
                               place_of(texture.normal_image, texture.normal_sampling),
                               place_of(texture.occlusion_image, texture.occlusion_sampling)});
    }
    return list;
}

Owned<VkDescriptorSetLayout> create_array_layout(const Device& device, uint32_t capacity) {
    const VkDescriptorSetLayoutBinding binding{0, texture_type, capacity,
                                               VK_SHADER_STAGE_FRAGMENT_BIT};
    const VkDescriptorBindingFlags variable = VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT;
    const VkDescriptorSetLayoutBindingFlagsCreateInfo flags{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO,
        .bindingCount = 1,
        .pBindingFlags = &variable,
    };
    const VkDescriptorSetLayoutCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .pNext = &flags,
        .bindingCount = 1,
        .pBindings = &binding,
    };
    VkDescriptorSetLayout layout = VK_NULL_HANDLE;
    FF_CHECK(vkCreateDescriptorSetLayout(device.handle(), &info, nullptr, &layout));
    return {device.handle(), layout, vkDestroyDescriptorSetLayout};
}

TextureArray::TextureArray(const Device& device, uint32_t capacity, const TextureList& list,
                           const SceneTextures& textures)
    : layout_{create_array_layout(device, capacity)} {
    const uint32_t count = count_of(list.pairs);
    const VkDescriptorPoolSize size{texture_type, count};
    pool_ = create_descriptor_pool(device, 1, {&size, 1});

    VkDescriptorSetLayout layout = layout_.handle();
    const VkDescriptorSetVariableDescriptorCountAllocateInfo length{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO,
        .descriptorSetCount = 1,
        .pDescriptorCounts = &count,
    };
    const VkDescriptorSetAllocateInfo info{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
        .pNext = &length,
        .descriptorPool = pool_.handle(),
        .descriptorSetCount = 1,
        .pSetLayouts = &layout,
    };
    FF_CHECK(vkAllocateDescriptorSets(device.handle(), &info, &set_));

    std::vector<VkDescriptorImageInfo> images;
    images.reserve(count);
    for (const auto& [image, sampling] : list.pairs) {
        images.push_back({textures.sampler(sampling), textures.images().view(image),
                          VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL});
    }
    const VkWriteDescriptorSet write{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = set_,
        .descriptorCount = count,
        .descriptorType = texture_type,
        .pImageInfo = images.data(),
    };
    vkUpdateDescriptorSets(device.handle(), 1, &write, 0, nullptr);
}

} // namespace ff
