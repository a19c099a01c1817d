#pragma once

#include "scene_images.hpp"

namespace ff {

struct Scene;

// [class]
// A descriptor set for each of a scene's textures. Textures share images and samplers.
class SceneTextures {
public:
    SceneTextures(const Device& device, Scene& scene); // Takes the scene's images from it.

    VkDescriptorSetLayout layout() const { return layout_.handle(); }
    VkDescriptorSet set(uint32_t texture) const { return sets_[texture]; }
    const SceneImages& images() const { return images_; }

private:
    SceneImages images_;
    std::vector<Owned<VkSampler>> samplers_;
    Owned<VkDescriptorSetLayout> layout_;
    Owned<VkDescriptorPool> pool_;
    std::vector<VkDescriptorSet> sets_;
};
// [end]

} // namespace ff
