#include "culling.hpp"
#include "options.hpp"
#include "pipeline.hpp"
#include "scene.hpp"

// Must match the block in cull.comp.
struct CullJob {
    glm::mat4 to_clip;
    Sphere model;
    VkDeviceAddress given;
    VkDeviceAddress kept;
    VkDeviceAddress commands;
    uint32_t copy_count;
    uint32_t draw_count;
};

VkPipelineLayout cull_layout = VK_NULL_HANDLE;
VkPipeline cull_pipeline = VK_NULL_HANDLE;

void create_culling() {
    const std::string& mode = options.at("--culling");
    if (!mode.empty() && mode != "on" && mode != "off" && mode != "frozen") {
        fail("--culling takes on, off or frozen");
    }
    cull_layout = create_pipeline_layout({}, {{VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof(CullJob)}});
    cull_pipeline = create_compute_pipeline("cull.comp", cull_layout);
}

const Use emptying{VK_PIPELINE_STAGE_2_TRANSFER_BIT, VK_ACCESS_2_TRANSFER_WRITE_BIT};
const Use counting{VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
                   VK_ACCESS_2_SHADER_READ_BIT | VK_ACCESS_2_SHADER_WRITE_BIT};
const Use obeying{VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT | VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,
                  VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT | VK_ACCESS_2_SHADER_READ_BIT};

// Fills the list with those copies that this matrix can see.
void cull(VkCommandBuffer commands, const DrawList& list, const glm::mat4& to_clip) {
    const CullJob job{
        .to_clip = to_clip,
        .model = shown.field.model,
        .given = shown.everything.copies.address,
        .kept = list.copies.address,
        .commands = list.commands.address,
        .copy_count = static_cast<uint32_t>(shown.field.copies.size()),
        .draw_count = static_cast<uint32_t>(shown.solid_draws.size() + shown.blended_draws.size()),
    };
    // The last frame's dispatch wrote the list, and its draws have read it since.
    memory_barrier(commands, {counting.stage | obeying.stage, VK_ACCESS_2_SHADER_WRITE_BIT},
                   emptying);
    const VkBufferCopy all{.size = job.draw_count * sizeof(VkDrawIndexedIndirectCommand)};
    vkCmdCopyBuffer(commands, shown.empty_commands.handle, list.commands.handle, 1, &all);
    memory_barrier(commands, emptying, counting);

    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, cull_pipeline);
    vkCmdPushConstants(commands, cull_layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof job, &job);
    vkCmdDispatch(commands, (job.copy_count + 63) / 64, 1, 1);
    memory_barrier(commands, counting, obeying);
}
