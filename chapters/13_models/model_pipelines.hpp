#pragma once

#include "frame_uniforms.hpp"
#include "pipeline.hpp"

#include <glm/ext/vector_float3.hpp>

namespace ff {

class GpuScene;

// For a pipeline that draws a scene's solid parts: the uniforms are set 0, and a texture is set 1.
PipelineRecipe model_recipe(const FrameUniforms& uniforms, const GpuScene& scene);

// The same, but mixing each fragment with what is behind it.
PipelineRecipe with_blending(PipelineRecipe recipe);

struct ModelPipelines {
    Pipeline solid;
    Pipeline blended;
};

// Draws all of it, inside a pass. The uniforms must have been written for this frame.
void draw_scene(const Frame& frame, VkExtent2D extent, const ModelPipelines& pipelines,
                const FrameUniforms& uniforms, GpuScene& scene, glm::vec3 eye, uint32_t view);

} // namespace ff
