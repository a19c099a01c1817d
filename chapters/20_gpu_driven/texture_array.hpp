#pragma once

#include "scene.hpp"
#include "scene_textures.hpp"

#include <array>
#include <span>

namespace ff {

// Every pair of an image and a sampling that a scene uses, listed once.
struct TextureList {
    std::vector<std::pair<uint32_t, uint32_t>> pairs;
    std::vector<std::array<uint32_t, 5>> places; // For each SceneTexture: where its five are.
};
TextureList list_textures(std::span<const SceneTexture> textures);

// One binding, which is an array of up to `capacity` textures. Two that are made alike are as one.
Owned<VkDescriptorSetLayout> create_array_layout(const Device& device, uint32_t capacity);

// A descriptor set in that layout, just long enough for the list.
class TextureArray {
public:
    TextureArray(const Device& device, uint32_t capacity, const TextureList& list,
                 const SceneTextures& textures);

    VkDescriptorSet set() const { return set_; }

private:
    Owned<VkDescriptorSetLayout> layout_;
    Owned<VkDescriptorPool> pool_;
    VkDescriptorSet set_ = VK_NULL_HANDLE;
};

} // namespace ff
