#include "culler.hpp"

#include "barrier.hpp"
#include "compute_pipeline.hpp"

namespace ff {
namespace {

constexpr uint32_t judge_code[]{
#include "judge.comp.inc"
};
constexpr uint32_t gather_code[]{
#include "gather.comp.inc"
};

// Each must match the block in its shader.
struct JudgeConstants {
    Frustum planes;
    VkDeviceAddress copies;
    VkDeviceAddress verdicts;
    uint32_t copy_count;
};
struct GatherConstants {
    VkDeviceAddress verdicts;
    VkDeviceAddress kept;
    VkDeviceAddress draws;
    uint32_t word_count;
    uint32_t draw_count;
};

constexpr VkPipelineStageFlags2 culling = VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT;
constexpr VkPipelineStageFlags2 drawing =
    VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT | VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT;

// Validation cannot see what a shader does through an address, so nothing would report a gap here.
constexpr VkMemoryBarrier2 after_last_frame{
    .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER_2,
    .srcStageMask = culling | drawing,
    .srcAccessMask = VK_ACCESS_2_SHADER_WRITE_BIT,
    .dstStageMask = culling,
    .dstAccessMask = VK_ACCESS_2_SHADER_WRITE_BIT,
};
constexpr VkMemoryBarrier2 after_judging{
    .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER_2,
    .srcStageMask = culling,
    .srcAccessMask = VK_ACCESS_2_SHADER_WRITE_BIT,
    .dstStageMask = culling,
    .dstAccessMask = VK_ACCESS_2_SHADER_READ_BIT,
};
constexpr VkMemoryBarrier2 after_gathering{
    .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER_2,
    .srcStageMask = culling,
    .srcAccessMask = VK_ACCESS_2_SHADER_WRITE_BIT,
    .dstStageMask = drawing,
    .dstAccessMask = VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT | VK_ACCESS_2_SHADER_READ_BIT,
};

} // namespace

Culler::Culler(const Device& device)
    : layout_{create_compute_layout_for(device, {}, sizeof(JudgeConstants))},
      judge_{create_compute_pipeline(device, judge_code, layout_.handle(), 32)},
      gather_{create_compute_pipeline(device, gather_code, layout_.handle(), 128)} {}

void Culler::cull(VkCommandBuffer commands, const AddressedBuffer& copies, const Frustum& frustum,
                  const DrawList& list) const {
    const auto dispatch = [&](const Owned<VkPipeline>& step, uint32_t groups, const auto& given) {
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, step.handle());
        vkCmdPushConstants(commands, layout_.handle(), VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof given,
                           &given);
        vkCmdDispatch(commands, groups, 1, 1);
    };
    const uint32_t words = verdict_words(list.copy_count);
    const VkDeviceAddress verdicts = list.verdicts.address();
    memory_barrier(commands, after_last_frame);
    dispatch(judge_, words, JudgeConstants{frustum, copies.address(), verdicts, list.copy_count});
    memory_barrier(commands, after_judging);
    dispatch(gather_, 1,
             GatherConstants{verdicts, list.kept.address(), list.draws.address(), words,
                             list.draw_count});
    memory_barrier(commands, after_gathering);
}

} // namespace ff
