#pragma once

#include "image.hpp"
#include "image_set.hpp"
#include "pipeline.hpp"

#include <optional>

namespace ff {

// Draws, with several samples in each pixel, into a picture that can hold any amount of light.
// The picture starts clear, and its alpha says how much of each pixel has been drawn on.
class HdrPass {
public:
    HdrPass(const Device& device, VkExtent2D extent, uint32_t wanted_samples);

    // It outlasts any change of swapchain, since the picture's format is our own.
    Pipeline make_pipeline(PipelineRecipe recipe) const;

    // Drawing goes between these two. Afterwards, shaders may sample the picture.
    void begin(VkCommandBuffer commands) const;
    void end(VkCommandBuffer commands) const;
    const ImageSet& picture() const { return images_.source; }

    // Call it, with the GPU idle, when the swapchain has been replaced.
    void rebuild(VkExtent2D extent) { images_ = make_images(extent); }

    friend void report(const HdrPass& pass);

private:
    struct Images {
        Image picture;
        ImageSet source;
        Image depth;
        std::optional<Image> samples; // With one sample there is none.
    };
    Images make_images(VkExtent2D extent) const;

    const Device& device_;
    VkSampleCountFlagBits samples_;
    Owned<VkSampler> sampler_;
    Images images_;
};

void report(const HdrPass& pass);

} // namespace ff
