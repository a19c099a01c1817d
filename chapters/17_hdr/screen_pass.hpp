#pragma once

#include "hdr_options.hpp"
#include "image_set.hpp"
#include "rendering.hpp"

namespace ff {

class ShadowMap;

// The last pass, and the only one that draws to the swapchain's image.
class ScreenPass {
public:
    // `map` is for the view that shows the shadow map in the picture's place.
    ScreenPass(const Device& device, const Swapchain& swapchain, const Look& look,
               const ShadowMap& map);

    void draw(const Frame& frame, const ImageSet& picture, const ImageSet& blurred) const;

    // Call it, with the GPU idle, when the swapchain has been replaced.
    void rebuild();

    friend void report(const ScreenPass& screen);

private:
    Pipeline make_pipeline() const;

    const Device& device_;
    const Swapchain& swapchain_;
    const ShadowMap& map_;
    Look look_;
    Rendering rendering_;
    Owned<VkDescriptorSetLayout> image_layout_;
    Pipeline pipeline_;
};

// One triangle that covers the picture, on the far plane. The fragment shader is left to fill in.
PipelineRecipe fullscreen_recipe();

void report(const ScreenPass& screen);

} // namespace ff
