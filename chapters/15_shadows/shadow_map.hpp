#pragma once

#include "image.hpp"
#include "sampler.hpp"

namespace ff {

// The map is square. This is its size for a window of this extent.
VkExtent2D shadow_map_extent(VkExtent2D window);

// A depth image that one pass draws to, and a later one samples.
class ShadowMap {
public:
    ShadowMap(const Device& device, VkExtent2D extent);

    const ImageRecipe& recipe() const { return image_.recipe(); }
    const TextureSet& texture() const { return texture_; }

    // Drawing goes between these two. Afterwards, fragment shaders may sample it.
    void begin(VkCommandBuffer commands) const;
    void end(VkCommandBuffer commands) const;

private:
    Image image_;
    TextureSet texture_;
};

} // namespace ff
