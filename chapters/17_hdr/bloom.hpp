#pragma once

#include "image.hpp"
#include "image_kernel.hpp"

namespace ff {

// A wide blur of a picture, by way of ever smaller copies of it.
class Bloom {
public:
    Bloom(const Device& device, VkExtent2D picture);

    // Goes outside any rendering. Afterwards, shaders may sample `blurred`.
    void record(VkCommandBuffer commands, const ImageSet& picture) const;
    const ImageSet& blurred() const { return levels_.front().source; }

    // Call it, with the GPU idle, when the picture has changed its size.
    void rebuild(VkExtent2D picture);

    friend void report(const Bloom& bloom);

private:
    struct Level {
        Image image;
        ImageSet source;
        ImageSet target;
    };
    void blur(VkCommandBuffer commands, const ImageSet& from, const Level& to, float keep) const;

    const Device& device_;
    ImageKernel kernel_;
    Owned<VkSampler> sampler_;
    std::vector<Level> levels_; // Each is half the size of the one before.
};

void report(const Bloom& bloom);

} // namespace ff
