#pragma once

#include "frame_uniforms.hpp"
#include "pipeline.hpp"
#include "shadow_map.hpp"

#include <glm/ext/vector_float3.hpp>

namespace ff {

class GpuScene;

// The sun's pass, and what it leaves for the camera's.
class Shadows {
public:
    // `model` is chapter 13's model_recipe.
    Shadows(const Device& device, const PipelineRecipe& model, VkExtent2D window, bool biased);

    const ShadowMap& map() const { return map_; }

    // Records the sun's pass. It goes outside any other.
    void cast(const Frame& frame, const GpuScene& scene, glm::vec3 to_sun);

    // For the camera's pass: a recipe that looks in the map, and the two sets that it needs.
    PipelineRecipe receiving(const PipelineRecipe& model) const;
    void bind(const Frame& frame, VkPipelineLayout layout) const;

    // Call it, with the GPU idle, when the swapchain has been replaced.
    void rebuild(VkExtent2D window);

private:
    const Device& device_;
    FrameUniforms sun_; // One matrix.
    ShadowMap map_;
    Pipeline caster_;
};

void report(const Shadows& shadows, const GpuScene& scene);

} // namespace ff
