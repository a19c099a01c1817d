#include "scene.hpp"
#include "buffers.hpp"
#include "descriptors.hpp"
#include "environment.hpp"
#include "materials.hpp"
#include "pipeline.hpp"
#include "shadows.hpp"
#include "textures.hpp"
#include "uniforms.hpp"

// Must match the block in draw.glsl.
struct DrawConstants {
    VkDeviceAddress vertices;
    VkDeviceAddress records;
    VkDeviceAddress copies;
};
const VkPushConstantRange draw_constants{VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT,
                                         0, sizeof(DrawConstants)};

Scene shown;
VkPipelineLayout pipeline_layout = VK_NULL_HANDLE;
VkPipeline solid_pipeline = VK_NULL_HANDLE;
VkPipeline blended_pipeline = VK_NULL_HANDLE;
VkPipeline shadow_pipeline = VK_NULL_HANDLE;
VkPipeline sky_pipeline = VK_NULL_HANDLE;

void create_scene_pipelines() {
    pipeline_layout = create_pipeline_layout(
        {uniforms_layout, material_layout, texture_layout, environment_layout}, {draw_constants});
    PipelineRecipe recipe{"shader.vert", "shader.frag"};
    recipe.layout = pipeline_layout;
    solid_pipeline = create_pipeline(recipe);

    PipelineRecipe glass = recipe;
    glass.blended = true;
    blended_pipeline = create_pipeline(glass);

    PipelineRecipe caster = recipe;
    caster.vertex_shader = "shadow.vert";
    caster.fragment_shader = "shadow.frag";
    caster.color_count = 0;
    caster.depth_format = shadow_format;
    caster.samples = VK_SAMPLE_COUNT_1_BIT;
    caster.constant_bias = 4;
    caster.slope_bias = 3;
    shadow_pipeline = create_pipeline(caster);

    sky_pipeline = create_pipeline({"fullscreen.vert", "sky.frag", {}, {}, pipeline_layout});
}

VkFrontFace front_face(const Draw& draw) {
    const bool mirrored = glm::determinant(draw.transform) < 0;
    return mirrored ? VK_FRONT_FACE_CLOCKWISE : VK_FRONT_FACE_COUNTER_CLOCKWISE;
}

// Whether one call can make both: their commands are neighbours, and nothing is set between.
bool follows(const Draw& before, const Draw& after) {
    return after.number == before.number + 1 && front_face(after) == front_face(before) &&
           after.material.double_sided == before.material.double_sided;
}

void record_draws(VkCommandBuffer commands, VkPipeline pipeline, const std::vector<Draw>& draws,
                  const DrawList& list) {
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    bind_set(commands, pipeline_layout, 0, uniforms_set());
    bind_set(commands, pipeline_layout, 1, shown.textures);
    vkCmdBindIndexBuffer(commands, shown.indices.handle, 0, VK_INDEX_TYPE_UINT32);
    const DrawConstants constants{shown.vertices.address, shown.records.address,
                                  list.copies.address};
    vkCmdPushConstants(commands, pipeline_layout, draw_constants.stageFlags, 0, sizeof constants,
                       &constants);
    const uint32_t stride = sizeof(VkDrawIndexedIndirectCommand);
    for (size_t next = 0; next < draws.size();) {
        const Draw& first = draws[next++];
        uint32_t count = 1;
        for (; next < draws.size() && follows(draws[next - 1], draws[next]); ++next) {
            ++count;
        }
        vkCmdSetFrontFace(commands, front_face(first));
        vkCmdSetCullMode(commands,
                         first.material.double_sided ? VK_CULL_MODE_NONE : VK_CULL_MODE_BACK_BIT);
        const VkDeviceSize offset = VkDeviceSize{stride} * first.number;
        vkCmdDrawIndexedIndirect(commands, list.commands.handle, offset, count, stride);
    }
}

void draw_scene(VkCommandBuffer commands, glm::vec3 eye) {
    bind_set(commands, pipeline_layout, 2, shadow_set);
    bind_set(commands, pipeline_layout, 3, environment_set);
    record_draws(commands, solid_pipeline, shown.solid_draws, shown.seen);
    draw_fullscreen(commands, sky_pipeline); // Only where nothing has been drawn.
    std::vector<Draw>& blended_draws = shown.blended_draws;
    std::sort(blended_draws.begin(), blended_draws.end(), [&](const Draw& a, const Draw& b) {
        return glm::distance(eye, a.centre) > glm::distance(eye, b.centre); // The farthest first.
    });
    record_draws(commands, blended_pipeline, blended_draws, shown.everything);
}

void draw_casters(VkCommandBuffer commands) {
    record_draws(commands, shadow_pipeline, shown.solid_draws, shown.casting);
}
