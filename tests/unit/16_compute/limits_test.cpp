#include "gpu_clock.hpp"
#include "particle_step.hpp"

#include "support.hpp"

TEST(GpuClock, MultipliesByThePeriodAndSurvivesAWrap) {
    EXPECT_DOUBLE_EQ(ff::milliseconds({64, 52.5}, 7, 2'000'007), 105);
    EXPECT_DOUBLE_EQ(ff::milliseconds({36, 1000}, (uint64_t{1} << 36) - 400, 600), 1);
    EXPECT_DOUBLE_EQ(ff::milliseconds({64, 1000}, UINT64_MAX - 399, 600), 1);
    EXPECT_DOUBLE_EQ(ff::milliseconds({64, 1}, 0, 6'000'000'000), 6000);
}

TEST(ParticleLimits, NameTheMostThatFit) {
    ff::Gpu gpu{.families = {{VK_QUEUE_GRAPHICS_BIT}, {VK_QUEUE_COMPUTE_BIT}}};
    gpu.properties.limits.maxStorageBufferRange = 32 * 1000 + 31;
    gpu.properties.limits.maxComputeWorkGroupCount[0] = UINT32_MAX;
    EXPECT_NO_THROW(ff::check_can_step(gpu, 1, 1000));
    EXPECT_TRUE(refuses<ff::Error>([&] { ff::check_can_step(gpu, 1, 1001); }, {"1001", "1000"}));

    gpu.properties.limits.maxComputeWorkGroupCount[0] = 10;
    EXPECT_NO_THROW(ff::check_can_step(gpu, 1, 640));
    EXPECT_TRUE(refuses<ff::Error>([&] { ff::check_can_step(gpu, 1, 641); }, {"641", "640"}));
    EXPECT_TRUE(refuses<ff::Error>([&] { ff::check_can_step(gpu, 0, 1); }, {"compute", "--gpu"}));
}
