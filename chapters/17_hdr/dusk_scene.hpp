#pragma once

#include "frame_uniforms.hpp"
#include "hdr_options.hpp"
#include "orbit.hpp"
#include "pipeline.hpp"
#include "scene.hpp"

namespace ff {

class GpuScene;
class HdrPass;
class ShadowMap;

// The file that --model names, or else the lighthouse at dusk; and where to look at it from.
Scene chosen_dusk(const Options& options, Materials materials);
Orbit chosen_orbit(const Options& options);

// Must match the block in scene.glsl, byte for byte.
struct DuskUniforms {
    glm::mat4 view;
    glm::mat4 projection;
    alignas(16) glm::vec3 to_sun;
    alignas(16) glm::vec3 sunlight;
    alignas(16) glm::mat4 sun_matrix;
};
DuskUniforms dusk_uniforms(const Camera& camera, VkExtent2D extent, Sphere scene, glm::vec3 to_sun);

// Takes chapter 13's model_recipe, and lights it by the sky. Set 2 is the shadow map.
PipelineRecipe dusk_recipe(PipelineRecipe recipe, const ShadowMap& map);
std::span<const uint32_t> dusk_sky_shader();

// All three have one layout, so a set that is bound for one is bound for all.
struct DuskPipelines {
    DuskPipelines(const HdrPass& pass, const PipelineRecipe& surfaces,
                  std::span<const uint32_t> sky_shader);

    VkPipelineLayout layout() const { return solid.layout(); }

    Pipeline solid;
    Pipeline sky;
    Pipeline blended;
};

// Draws all of it, inside the pass. Every set but 1 must be bound.
void draw_dusk(VkCommandBuffer commands, VkExtent2D extent, const DuskPipelines& pipelines,
               GpuScene& scene, glm::vec3 eye, const Look& look);

} // namespace ff
