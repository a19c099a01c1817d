#include "scene_textures.hpp"

#include "anisotropy.hpp"
#include "count.hpp"
#include "descriptors.hpp"
#include "sampler.hpp"
#include "scene.hpp"

namespace ff {
namespace {

VkSamplerCreateInfo sampler_info(const Device& device, const Sampling& sampling) {
    // In the order of Filter and of Wrap.
    constexpr VkFilter filters[]{VK_FILTER_NEAREST, VK_FILTER_LINEAR};
    constexpr VkSamplerMipmapMode levels[]{VK_SAMPLER_MIPMAP_MODE_NEAREST,
                                           VK_SAMPLER_MIPMAP_MODE_LINEAR};
    constexpr VkSamplerAddressMode wraps[]{VK_SAMPLER_ADDRESS_MODE_REPEAT,
                                           VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT,
                                           VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE};
    VkSamplerCreateInfo info = mipmap_sampler_info(device);
    info.magFilter = filters[static_cast<int>(sampling.magnify)];
    info.minFilter = filters[static_cast<int>(sampling.minify)];
    info.mipmapMode = levels[static_cast<int>(sampling.between_levels)];
    info.addressModeU = wraps[static_cast<int>(sampling.wrap_u)];
    info.addressModeV = wraps[static_cast<int>(sampling.wrap_v)];
    if (!sampling.mipmaps) {
        // Rounds to level 0. With a maxLod of 0, minFilter would never be used.
        info.mipmapMode = VK_SAMPLER_MIPMAP_MODE_NEAREST;
        info.maxLod = 0.25F;
    }
    if (sampling.magnify == Filter::nearest || sampling.minify == Filter::nearest ||
        !sampling.mipmaps) {
        info.anisotropyEnable = VK_FALSE; // It may blend texels that were meant to stay sharp.
    }
    return info;
}

constexpr VkDescriptorType type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;

uint32_t images_in_a_set(Materials materials) {
    return materials == Materials::whole ? 5 : 2;
}

} // namespace

Owned<VkDescriptorSetLayout> create_texture_layout(const Device& device, Materials materials) {
    std::vector<VkDescriptorSetLayoutBinding> bindings(images_in_a_set(materials));
    for (uint32_t binding = 0; binding < bindings.size(); ++binding) {
        bindings[binding] = {binding, type, 1, VK_SHADER_STAGE_FRAGMENT_BIT};
    }
    return create_set_layout(device, bindings);
}

SceneTextures::SceneTextures(const Uploader& uploader, Scene& scene)
    : images_{uploader, std::move(scene.images)} {
    const Device& device = uploader.device();
    for (const Sampling& sampling : scene.samplings) {
        samplers_.push_back(create_sampler(device, sampler_info(device, sampling)));
    }
    layout_ = create_texture_layout(device, scene.materials_read);
    const uint32_t count = images_in_a_set(scene.materials_read);
    const VkDescriptorPoolSize size{type, count * count_of(scene.textures)};
    pool_ = create_descriptor_pool(device, count_of(scene.textures), {&size, 1});

    for (const SceneTexture& texture : scene.textures) {
        sets_.push_back(allocate_set(device, pool_.handle(), layout_.handle()));
        const std::pair<uint32_t, uint32_t> by_binding[]{
            {texture.image, texture.sampling},
            {texture.glow_image, texture.glow_sampling},
            {texture.metal_rough_image, texture.metal_rough_sampling},
            {texture.normal_image, texture.normal_sampling},
            {texture.occlusion_image, texture.occlusion_sampling},
        };
        for (uint32_t binding = 0; binding < count; ++binding) {
            const auto [image, sampling] = by_binding[binding];
            point_at_texture(device, sets_.back(), binding, images_.view(image),
                             samplers_[sampling].handle());
        }
    }
}

} // namespace ff
