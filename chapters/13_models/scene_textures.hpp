#pragma once

#include "scene_images.hpp"

namespace ff {

struct Scene;
enum class Materials;

// For the sets of any scene that has this much of its materials read.
Owned<VkDescriptorSetLayout> create_texture_layout(const Device& device, Materials materials);

// A descriptor set for each of a scene's textures. Textures share images and samplers.
class SceneTextures {
public:
    // Takes the scene's images from it.
    SceneTextures(const Device& device, Scene& scene) : SceneTextures{Uploader{device}, scene} {}
    SceneTextures(const Uploader& uploader, Scene& scene);

    VkDescriptorSetLayout layout() const { return layout_.handle(); }
    VkDescriptorSet set(uint32_t texture) const { return sets_[texture]; }
    VkSampler sampler(uint32_t sampling) const { return samplers_[sampling].handle(); }
    const SceneImages& images() const { return images_; }

private:
    SceneImages images_;
    std::vector<Owned<VkSampler>> samplers_;
    Owned<VkDescriptorSetLayout> layout_;
    Owned<VkDescriptorPool> pool_;
    std::vector<VkDescriptorSet> sets_;
};

} // namespace ff
