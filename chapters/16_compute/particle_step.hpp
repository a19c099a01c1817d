#pragma once

#include "device.hpp"

namespace ff {

// How many workgroups it takes to give each of `count` particles an invocation.
uint32_t workgroups_for(uint32_t count);

// Throws an Error unless this queue family can step so many particles in one dispatch.
void check_can_step(const Gpu& gpu, uint32_t family, uint32_t count);

// Moves the first `count` particles of a storage buffer, on the GPU.
class ParticleStep {
public:
    ParticleStep(const Device& device, VkBuffer particles, uint32_t count);

    // Goes outside any rendering. Later draws may read the buffer as vertices.
    void record(VkCommandBuffer commands, float seconds) const;

private:
    uint32_t count_;
    Owned<VkDescriptorSetLayout> set_layout_;
    Owned<VkDescriptorPool> pool_;
    VkDescriptorSet set_ = VK_NULL_HANDLE;
    Owned<VkPipelineLayout> layout_;
    Owned<VkPipeline> pipeline_;
};

void report_particles(const Gpu& gpu, uint32_t count);

} // namespace ff
