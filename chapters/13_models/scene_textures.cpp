#include "scene_textures.hpp"

#include "anisotropy.hpp"
#include "count.hpp"
#include "descriptors.hpp"
#include "sampler.hpp"
#include "scene.hpp"

namespace ff {
namespace {

// [sampler]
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
// [end]

} // namespace

// [sets]
SceneTextures::SceneTextures(const Device& device, Scene& scene)
    : images_{device, std::move(scene.images)} {
    for (const Sampling& sampling : scene.samplings) {
        samplers_.push_back(create_sampler(device, sampler_info(device, sampling)));
    }
    const VkDescriptorSetLayoutBinding binding{
        .binding = 0,
        .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
        .descriptorCount = 1,
        .stageFlags = VK_SHADER_STAGE_FRAGMENT_BIT,
    };
    layout_ = create_set_layout(device, {&binding, 1});
    const VkDescriptorPoolSize size{binding.descriptorType, count_of(scene.textures)};
    pool_ = create_descriptor_pool(device, count_of(scene.textures), {&size, 1});

    for (const SceneTexture& texture : scene.textures) {
        sets_.push_back(allocate_set(device, pool_.handle(), layout_.handle()));
        point_at_texture(device, sets_.back(), 0, images_.view(texture.image),
                         samplers_[texture.sampling].handle());
    }
}
// [end]

} // namespace ff
