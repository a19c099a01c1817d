#include "memory_plan.hpp"

#include <gtest/gtest.h>

#include <random>

namespace {

// Type 0 is not device-local.
VkPhysicalDeviceMemoryProperties three_types() {
    VkPhysicalDeviceMemoryProperties memory{.memoryTypeCount = 3};
    memory.memoryTypes[1].propertyFlags = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
    memory.memoryTypes[2].propertyFlags = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
    return memory;
}

TEST(MemoryPlan, PacksAsTheChaptersFigureShows) {
    const VkMemoryRequirements images[]{{300, 256, 7}, {200, 256, 7}, {600, 256, 7}, {100, 256, 7}};
    const ff::MemoryPlan plan = ff::plan_memory(three_types(), images, 1024);
    ASSERT_EQ(plan.blocks.size(), 2U);
    EXPECT_EQ(plan.blocks[0].size, 868U);
    EXPECT_EQ(plan.blocks[1].size, 600U);
    EXPECT_EQ(plan.places[1].offset, 512U);
    EXPECT_EQ(plan.places[3].block, 0U);
    EXPECT_EQ(plan.places[3].offset, 768U);
}

TEST(MemoryPlan, ResourcesAreAlignedApartAndInAllowedMemory) {
    std::mt19937 random{13};
    constexpr VkDeviceSize block_size = 4096;
    for (int round = 0; round < 200; ++round) {
        std::vector<VkMemoryRequirements> resources(random() % 30);
        for (VkMemoryRequirements& needs : resources) {
            needs = {1 + random() % 5000, 1U << (random() % 10),
                     static_cast<uint32_t>(2 + random() % 6)};
        }
        const ff::MemoryPlan plan = ff::plan_memory(three_types(), resources, block_size);
        ASSERT_EQ(plan.places.size(), resources.size());
        for (size_t i = 0; i < resources.size(); ++i) {
            const ff::MemoryPlace place = plan.places[i];
            const ff::MemoryBlock block = plan.blocks.at(place.block);
            EXPECT_EQ(place.offset % resources[i].alignment, 0U);
            EXPECT_LE(place.offset + resources[i].size, block.size);
            EXPECT_TRUE(block.size <= block_size || block.size == resources[i].size);
            EXPECT_NE(resources[i].memoryTypeBits & (1U << block.type) & 6U, 0U);
            for (size_t j = 0; j < i; ++j) {
                const ff::MemoryPlace earlier = plan.places[j];
                EXPECT_TRUE(earlier.block != place.block ||
                            earlier.offset + resources[j].size <= place.offset);
            }
        }
    }
}

} // namespace
