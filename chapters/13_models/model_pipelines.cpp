#include "model_pipelines.hpp"

#include "depth.hpp"
#include "gpu_scene.hpp"

namespace ff {
namespace {

constexpr uint32_t vertex_code[]{
#include "model.vert.inc"
};
constexpr uint32_t fragment_code[]{
#include "model.frag.inc"
};

} // namespace

PipelineRecipe model_recipe(const FrameUniforms& uniforms, const GpuScene& scene) {
    PipelineRecipe recipe{
        .vertex_shader = vertex_code,
        .fragment_shader = fragment_code,
        .bindings = {{0, sizeof(SceneVertex), VK_VERTEX_INPUT_RATE_VERTEX}},
        .attributes = {{0, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(SceneVertex, position)},
                       {1, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(SceneVertex, normal)},
                       {2, 0, VK_FORMAT_R32G32_SFLOAT, offsetof(SceneVertex, uv)},
                       {3, 0, VK_FORMAT_R32G32B32A32_SFLOAT, offsetof(SceneVertex, color)}},
        .push_constants = {draw_constants},
        .set_layouts = {uniforms.layout(), scene.texture_layout()},
    };
    recipe.dynamic_states = {VK_DYNAMIC_STATE_CULL_MODE, VK_DYNAMIC_STATE_FRONT_FACE};
    enable_depth_test(recipe);
    return recipe;
}

PipelineRecipe with_blending(PipelineRecipe recipe) {
    VkPipelineColorBlendAttachmentState& blend = recipe.state.blend;
    blend.blendEnable = VK_TRUE;
    blend.srcColorBlendFactor = VK_BLEND_FACTOR_SRC_ALPHA;
    blend.dstColorBlendFactor = VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA;
    blend.colorBlendOp = VK_BLEND_OP_ADD;
    blend.srcAlphaBlendFactor = VK_BLEND_FACTOR_ZERO; // The image itself stays opaque.
    blend.dstAlphaBlendFactor = VK_BLEND_FACTOR_ONE;
    blend.alphaBlendOp = VK_BLEND_OP_ADD;
    recipe.state.depth.depthWriteEnable = VK_FALSE; // It can be hidden, but it hides nothing.
    return recipe;
}

void draw_scene(const Frame& frame, VkExtent2D extent, const ModelPipelines& pipelines,
                const FrameUniforms& uniforms, GpuScene& scene, glm::vec3 eye, uint32_t view) {
    const VkRect2D area{.offset = {0, 0}, .extent = extent};
    pipelines.solid.bind(frame.commands, area);
    uniforms.bind(frame, pipelines.solid.layout());
    scene.draw(frame.commands, pipelines.solid.layout(), scene.solid(), view);

    pipelines.blended.bind(frame.commands, area); // Its layout is the same, so set 0 stays bound.
    scene.draw(frame.commands, pipelines.blended.layout(), scene.blended_from(eye), view);
}

} // namespace ff
