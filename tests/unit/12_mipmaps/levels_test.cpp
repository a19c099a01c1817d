#include "mipmaps.hpp"

#include "support.hpp"

#include <algorithm>
#include <bit>

TEST(Mipmaps, LevelsHaveTheSizesThatVulkanGivesThem) {
    for_many([](Dice& dice) {
        const VkExtent2D first{dice.between(1, 1U << dice.between(0, 14)),
                               dice.between(1, 1U << dice.between(0, 14))};
        const uint32_t levels = ff::level_count(first);
        EXPECT_EQ(levels, static_cast<uint32_t>(std::bit_width(first.width | first.height)));
        VkExtent2D extent = first;
        for (uint32_t level = 1; level < levels; ++level) {
            extent = ff::next_level(extent);
            EXPECT_EQ(extent.width, std::max(first.width >> level, 1U));
            EXPECT_EQ(extent.height, std::max(first.height >> level, 1U));
        }
    });
}
