#include "material_scene.hpp"

namespace ff {
namespace {

constexpr uint32_t vertex_code[]{
#include "material.vert.inc"
};
constexpr uint32_t fragment_code[]{
#include "material.frag.inc"
};
constexpr uint32_t sky_code[]{
#include "sky.frag.inc"
};

} // namespace

MaterialUniforms material_uniforms(DuskUniforms dusk, glm::vec3 eye,
                                   const Environment& environment) {
    dusk.sunlight *= environment.has_sun() ? 1.0F : 0.0F;
    return {dusk, eye, environment.has_panorama()};
}

PipelineRecipe material_recipe(PipelineRecipe recipe, const Environment& environment) {
    recipe.vertex_shader = vertex_code;
    recipe.fragment_shader = fragment_code;
    recipe.bindings.push_back({1, sizeof(glm::vec4), VK_VERTEX_INPUT_RATE_VERTEX}); // Tangents.
    recipe.attributes.push_back({4, 1, VK_FORMAT_R32G32B32A32_SFLOAT, 0});
    recipe.set_layouts.push_back(environment.images().layout());
    return recipe;
}

std::span<const uint32_t> environment_sky_shader() {
    return sky_code;
}

} // namespace ff
