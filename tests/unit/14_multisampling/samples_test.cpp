#include "sample_count.hpp"
#include "transient.hpp"

#include "support.hpp"

TEST(Samples, MustSuitColourAndDepthAlike) {
    VkPhysicalDeviceLimits limits{};
    limits.framebufferColorSampleCounts = 1 | 2 | 4 | 16;
    limits.framebufferDepthSampleCounts = 1 | 4 | 8 | 16;
    EXPECT_EQ(ff::offered_samples(limits), 1U | 4U | 16U);
}

TEST(Samples, AreTheMostOnOfferThatAreNoMoreThanWanted) {
    for (uint32_t offered = 1; offered < 128; offered += 2) {
        uint32_t best = 1;
        for (uint32_t wanted = 1; wanted <= 70; ++wanted) {
            const bool is_a_count = (wanted & (wanted - 1)) == 0;
            best = is_a_count && (offered & wanted) != 0 ? wanted : best;
            ASSERT_EQ(static_cast<uint32_t>(ff::choose_samples(offered, wanted)), best)
                << offered << ", " << wanted;
        }
    }
}

namespace {

constexpr VkMemoryPropertyFlags local = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
constexpr VkMemoryPropertyFlags lazy = local | VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT;

ff::Gpu gpu_with_lazy_memory() {
    return {.memory{.memoryTypeCount = 2, .memoryTypes{{local}, {lazy}}}};
}

} // namespace

TEST(TransientMemory, IsLazyOnlyIfTheImageAllowsALazyType) {
    ff::Gpu gpu = gpu_with_lazy_memory();
    EXPECT_EQ(ff::transient_memory(gpu, 0b11), lazy);
    EXPECT_EQ(ff::transient_memory(gpu, 0b01), local);
    gpu.memory.memoryTypeCount = 1;
    EXPECT_EQ(ff::transient_memory(gpu, 0b11), local);
}

TEST(TransientMemory, IsNeverLazyOnAMac) {
    ff::Gpu through_moltenvk = gpu_with_lazy_memory();
    through_moltenvk.extensions = {"VK_KHR_swapchain", "VK_KHR_portability_subset"};
    EXPECT_EQ(ff::transient_memory(through_moltenvk, 0b11), local);

    ff::Gpu through_another_driver = gpu_with_lazy_memory();
    through_another_driver.properties.vendorID = 0x106B; // Apple.
    EXPECT_EQ(ff::transient_memory(through_another_driver, 0b11), local);
}
