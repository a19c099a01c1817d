#include "particle_step.hpp"

#include "barrier.hpp"
#include "compute_pipeline.hpp"
#include "descriptors.hpp"
#include "galaxy.hpp"
#include "report.hpp"

#include <algorithm>

namespace ff {

constexpr uint32_t workgroup_size = 64; // Every GPU allows 128, and some allow no more.

uint32_t workgroups_for(uint32_t count) {
    return (count + workgroup_size - 1) / workgroup_size;
}

namespace {

constexpr uint32_t step_code[]{
#include "step.comp.inc"
};

struct StepConstants {
    uint32_t count;
    float seconds;
};

// Before the step: wait for the last frame's step, and for its draw.
constexpr VkMemoryBarrier2 before_step{
    .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER_2,
    .srcStageMask =
        VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT | VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT,
    .srcAccessMask = VK_ACCESS_2_SHADER_WRITE_BIT,
    .dstStageMask = VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
    .dstAccessMask = VK_ACCESS_2_SHADER_READ_BIT | VK_ACCESS_2_SHADER_WRITE_BIT,
};

// After it: this frame's draw must see the new positions.
constexpr VkMemoryBarrier2 after_step{
    .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER_2,
    .srcStageMask = VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
    .srcAccessMask = VK_ACCESS_2_SHADER_WRITE_BIT,
    .dstStageMask = VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT,
    .dstAccessMask = VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT,
};

} // namespace

void check_can_step(const Gpu& gpu, uint32_t family, uint32_t count) {
    if ((gpu.families[family].flags & VK_QUEUE_COMPUTE_BIT) == 0) {
        throw Error{"this GPU's graphics queue cannot run compute shaders", "Try another --gpu."};
    }
    const VkPhysicalDeviceLimits& limits = gpu.properties.limits;
    const uint64_t fit_a_descriptor = limits.maxStorageBufferRange / sizeof(Particle);
    const uint64_t fit_a_dispatch = uint64_t{limits.maxComputeWorkGroupCount[0]} * workgroup_size;
    if (const uint64_t most = std::min(fit_a_descriptor, fit_a_dispatch); count > most) {
        throw Error{fmt::format("{} particles are more than this GPU can step at once", count),
                    fmt::format("Ask for --particles {} or fewer.", most)};
    }
}

ParticleStep::ParticleStep(const Device& device, VkBuffer particles, uint32_t count)
    : count_{count} {
    constexpr VkDescriptorType type = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
    const VkDescriptorSetLayoutBinding bindings[]{{
        .binding = 0,
        .descriptorType = type,
        .descriptorCount = 1,
        .stageFlags = VK_SHADER_STAGE_COMPUTE_BIT,
    }};
    const VkDescriptorPoolSize sizes[]{{.type = type, .descriptorCount = 1}};
    set_layout_ = create_set_layout(device, bindings);
    pool_ = create_descriptor_pool(device, 1, sizes);
    set_ = allocate_set(device, pool_.handle(), set_layout_.handle());
    point_at_buffer(device, set_, 0, type, {.buffer = particles, .range = VK_WHOLE_SIZE});

    layout_ = create_compute_layout(device, set_layout_.handle(), sizeof(StepConstants));
    pipeline_ = create_compute_pipeline(device, step_code, layout_.handle(), workgroup_size);
}

void ParticleStep::record(VkCommandBuffer commands, float seconds) const {
    const StepConstants constants{.count = count_, .seconds = seconds};
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline_.handle());
    vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, layout_.handle(), 0, 1, &set_,
                            0, nullptr);
    vkCmdPushConstants(commands, layout_.handle(), VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof constants,
                       &constants);

    memory_barrier(commands, before_step);
    vkCmdDispatch(commands, workgroups_for(count_), 1, 1);
    memory_barrier(commands, after_step);
}

void report_particles(const Gpu& gpu, uint32_t count) {
    heading("Compute");
    row("particles", fmt::format("{}, of {} bytes each, in one buffer", count, sizeof(Particle)));
    row("workgroups",
        fmt::format("{} of {}, so {} invocations; this GPU allows {} in each",
                    workgroups_for(count), workgroup_size, workgroups_for(count) * workgroup_size,
                    gpu.properties.limits.maxComputeWorkGroupInvocations));
}

} // namespace ff
