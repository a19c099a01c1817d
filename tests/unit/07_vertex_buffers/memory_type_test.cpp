#include "buffer.hpp"

#include "error.hpp"
#include "support.hpp"

#include <bit>

TEST(MemoryType, NamesThePropertiesThatNoTypeHas) {
    const VkPhysicalDeviceMemoryProperties memory{
        .memoryTypeCount = 2,
        .memoryTypes{{VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT}, {VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT}},
    };
    const VkMemoryPropertyFlags both =
        VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT | VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;
    EXPECT_TRUE(refuses<ff::Error>([&] { ff::choose_memory_type(memory, 0b11, both); },
                                   {"DEVICE_LOCAL", "HOST_VISIBLE"}));
}

TEST(MemoryType, IsTheFirstAllowedOneWithEveryProperty) {
    for_many([](Dice& dice) {
        VkPhysicalDeviceMemoryProperties memory{};
        memory.memoryTypeCount = dice.between(1, VK_MAX_MEMORY_TYPES);
        const VkMemoryPropertyFlags wanted = dice.between(0, 15);
        uint32_t suitable = 0;
        for (uint32_t type = 0; type < VK_MAX_MEMORY_TYPES; ++type) {
            const VkMemoryPropertyFlags flags = dice.between(0, 15);
            memory.memoryTypes[type].propertyFlags = flags;
            if (type < memory.memoryTypeCount && (wanted & ~flags) == 0) {
                suitable |= 1U << type;
            }
        }
        const uint32_t allowed = dice.between(1, UINT32_MAX);
        if ((suitable & allowed) == 0) {
            EXPECT_THROW(ff::choose_memory_type(memory, allowed, wanted), ff::Error);
        } else {
            EXPECT_EQ(ff::choose_memory_type(memory, allowed, wanted),
                      static_cast<uint32_t>(std::countr_zero(suitable & allowed)));
        }
    });
}
