#include "dusk_scene.hpp"

#include "depth.hpp"
#include "gltf.hpp"
#include "gpu_scene.hpp"
#include "hdr_pass.hpp"
#include "model_options.hpp"
#include "model_pipelines.hpp"
#include "screen_pass.hpp"
#include "shadow_map.hpp"
#include "sun.hpp"

namespace ff {

// The bytes of dusk.glb. CMakeLists.txt writes the source file that defines this.
extern const std::span<const unsigned char> dusk;

namespace {

constexpr uint32_t surface_code[]{
#include "dusk.frag.inc"
};
constexpr uint32_t sky_code[]{
#include "sky.frag.inc"
};

PipelineRecipe sky_recipe(const PipelineRecipe& surfaces, std::span<const uint32_t> shader) {
    PipelineRecipe recipe = fullscreen_recipe();
    recipe.fragment_shader = shader;
    recipe.push_constants = surfaces.push_constants;
    recipe.set_layouts = surfaces.set_layouts;
    enable_depth_test(recipe);
    recipe.state.depth.depthCompareOp = VK_COMPARE_OP_LESS_OR_EQUAL; // It is at 1, as is the clear.
    recipe.state.depth.depthWriteEnable = VK_FALSE;
    return recipe;
}

// Glass covers a share of whatever is not yet covered.
PipelineRecipe glass_recipe(const PipelineRecipe& surfaces) {
    PipelineRecipe recipe = with_blending(surfaces);
    recipe.state.blend.srcAlphaBlendFactor = VK_BLEND_FACTOR_ONE;
    recipe.state.blend.dstAlphaBlendFactor = VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA;
    return recipe;
}

} // namespace

Scene chosen_dusk(const Options& options, Materials materials) {
    if (options.value_of("model")) {
        return given_model(options, materials);
    }
    // Its maps are small, and reading them all spares the user a note about our own file.
    return read_model(dusk, "the built-in lighthouse at dusk", Materials::whole);
}

Orbit chosen_orbit(const Options& options) {
    constexpr Orbit low_over_the_sea{.yaw = 20, .pitch = 3, .zoom = 0.18F};
    return options.value_of("model") ? Orbit{} : low_over_the_sea;
}

DuskUniforms dusk_uniforms(const Camera& camera, VkExtent2D extent, Sphere scene,
                           glm::vec3 to_sun) {
    return {
        .view = view_matrix(camera),
        .projection = projection_matrix(camera, extent),
        .to_sun = to_sun,
        .sunlight = {1, 1, 1},
        .sun_matrix = sun_matrix(scene, to_sun),
    };
}

PipelineRecipe dusk_recipe(PipelineRecipe recipe, const ShadowMap& map) {
    recipe.fragment_shader = surface_code;
    recipe.set_layouts.push_back(map.texture().layout());
    return recipe;
}

std::span<const uint32_t> dusk_sky_shader() {
    return sky_code;
}

DuskPipelines::DuskPipelines(const HdrPass& pass, const PipelineRecipe& surfaces,
                             std::span<const uint32_t> sky_shader)
    : solid{pass.make_pipeline(surfaces)},
      sky{pass.make_pipeline(sky_recipe(surfaces, sky_shader))},
      blended{pass.make_pipeline(glass_recipe(surfaces))} {}

void draw_dusk(VkCommandBuffer commands, VkExtent2D extent, const DuskPipelines& pipelines,
               GpuScene& scene, glm::vec3 eye, const Look& look) {
    const VkRect2D area{.offset = {0, 0}, .extent = extent};
    pipelines.solid.bind(commands, area);
    scene.draw(commands, pipelines.layout(), scene.solid(), look.view);
    if (look.has_sky) {
        pipelines.sky.bind(commands, area); // It lands only where nothing has been drawn.
        vkCmdDraw(commands, 3, 1, 0, 0);
    }
    pipelines.blended.bind(commands, area);
    scene.draw(commands, pipelines.layout(), scene.blended_from(eye), look.view);
}

} // namespace ff
