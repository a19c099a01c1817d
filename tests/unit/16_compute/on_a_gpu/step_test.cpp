// The compute shader against the same step on the CPU. It needs a Vulkan 1.3 driver, and no window.

#include "check.hpp"
#include "commands.hpp"
#include "galaxy.hpp"
#include "on_a_gpu.hpp"
#include "particle_step.hpp"
#include "upload.hpp"

#include <gtest/gtest.h>

#include <cstring>
#include <numbers>

namespace {

constexpr float steps[]{0.1F, 0.0F, 1.0F / 60, 0.05F};

std::vector<ff::Particle> on_the_gpu(const ff::Device& device, std::vector<ff::Particle> particles,
                                     uint32_t count) {
    const size_t bytes = particles.size() * sizeof(ff::Particle);
    const ff::Buffer buffer{device, bytes, VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
                            VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT |
                                VK_MEMORY_PROPERTY_HOST_COHERENT_BIT};
    void* mapped = nullptr;
    FF_CHECK(vkMapMemory(device.handle(), buffer.memory(), 0, VK_WHOLE_SIZE, 0, &mapped));
    std::memcpy(mapped, particles.data(), bytes);

    const ff::ParticleStep step{device, buffer.handle(), count};
    const ff::Owned<VkCommandPool> pool = ff::create_pool(device);
    VkCommandBuffer commands = ff::allocate_commands(device, pool.handle());
    ff::begin_commands(commands);
    for (const float seconds : steps) {
        step.record(commands, seconds);
    }
    const VkMemoryBarrier to_host{
        .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
        .srcAccessMask = VK_ACCESS_SHADER_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_HOST_READ_BIT,
    };
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, VK_PIPELINE_STAGE_HOST_BIT,
                         0, 1, &to_host, 0, nullptr, 0, nullptr);
    ff::submit_and_wait(device, commands);
    std::memcpy(particles.data(), mapped, bytes);
    return particles;
}

ff::Particle on_the_cpu(ff::Particle particle) {
    constexpr float turn = 2 * std::numbers::pi_v<float> / 8;
    for (const float seconds : steps) {
        particle.velocity -= seconds * turn * turn * particle.position;
        particle.position += seconds * particle.velocity;
    }
    return particle;
}

void compare(const ff::Device& device, uint32_t count) {
    // The buffer goes on past the count, where nothing may move.
    const std::vector<ff::Particle> before = ff::galaxy(count + 200);
    const std::vector<ff::Particle> after = on_the_gpu(device, before, count);
    for (uint32_t index = 0; index < before.size(); ++index) {
        const ff::Particle expected = index < count ? on_the_cpu(before[index]) : before[index];
        const ff::Particle& found = after[index];
        ASSERT_LT(glm::distance(found.position, expected.position), 1e-6F) << index;
        ASSERT_LT(glm::distance(found.velocity, expected.velocity), 1e-6F) << index;
        ASSERT_TRUE(found.size == expected.size && found.warmth == expected.warmth) << index;
    }
    EXPECT_GT(glm::distance(after[count - 1].position, before[count - 1].position), 1e-4F);
}

} // namespace

TEST(ParticleStep, MatchesTheCpuForAnyCount) {
    on_a_gpu([](const ff::Device& device) {
        for (const uint32_t count : {1U, 63U, 64U, 65U, 150U, 4096U, 10007U}) {
            SCOPED_TRACE(count);
            compare(device, count);
        }
    });
}
