#pragma once

#include "dusk_scene.hpp"
#include "environment.hpp"

namespace ff {

// Must match the block in scene.glsl, byte for byte.
struct MaterialUniforms {
    DuskUniforms dusk;
    glm::vec3 eye;
    VkBool32 has_panorama;
};
MaterialUniforms material_uniforms(DuskUniforms dusk, glm::vec3 eye,
                                   const Environment& environment);

// Takes dusk_recipe, for a scene whose materials are whole. Set 3 is the environment's images.
PipelineRecipe material_recipe(PipelineRecipe recipe, const Environment& environment);
std::span<const uint32_t> environment_sky_shader();

} // namespace ff
