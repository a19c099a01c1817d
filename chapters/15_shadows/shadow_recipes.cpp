#include "shadow_recipes.hpp"

namespace ff {
namespace {

constexpr uint32_t caster_vertex_code[]{
#include "caster.vert.inc"
};
constexpr uint32_t caster_fragment_code[]{
#include "caster.frag.inc"
};
constexpr uint32_t shadowed_code[]{
#include "shadowed.frag.inc"
};

} // namespace

PipelineRecipe caster_recipe(PipelineRecipe recipe, VkDescriptorSetLayout sun) {
    recipe.vertex_shader = caster_vertex_code;
    recipe.fragment_shader = caster_fragment_code;
    recipe.attributes.erase(recipe.attributes.begin() + 1); // Depth has no use for normals.
    recipe.set_layouts[0] = sun;                            // In the camera's place.
    return recipe;
}

PipelineRecipe with_bias(PipelineRecipe recipe) {
    recipe.state.rasterization.depthBiasEnable = VK_TRUE;
    recipe.state.rasterization.depthBiasConstantFactor = 16; // In the format's smallest steps.
    recipe.state.rasterization.depthBiasSlopeFactor = 3;     // In texels' worth of slope.
    return recipe;
}

PipelineRecipe shadowed_recipe(PipelineRecipe recipe, VkDescriptorSetLayout sun,
                               VkDescriptorSetLayout map) {
    recipe.fragment_shader = shadowed_code;
    recipe.set_layouts.push_back(sun); // Set 2.
    recipe.set_layouts.push_back(map); // Set 3.
    return recipe;
}

} // namespace ff
