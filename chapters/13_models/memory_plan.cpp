#include "memory_plan.hpp"

#include "buffer.hpp"
#include "check.hpp"
#include "frame_uniforms.hpp"

namespace ff {

MemoryPlan plan_memory(const VkPhysicalDeviceMemoryProperties& memory,
                       std::span<const VkMemoryRequirements> resources, VkDeviceSize block_size) {
    MemoryPlan plan;
    for (const VkMemoryRequirements& needs : resources) {
        const uint32_t type =
            choose_memory_type(memory, needs.memoryTypeBits, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
        const auto has_room = [&](const MemoryBlock& block) {
            return block.type == type &&
                   round_up(block.size, needs.alignment) + needs.size <= block_size;
        };
        size_t block = 0;
        while (block < plan.blocks.size() && !has_room(plan.blocks[block])) {
            ++block;
        }
        if (block == plan.blocks.size()) {
            plan.blocks.push_back({.type = type, .size = 0});
        }
        const VkDeviceSize offset = round_up(plan.blocks[block].size, needs.alignment);
        plan.blocks[block].size = offset + needs.size;
        plan.places.push_back({block, offset});
    }
    return plan;
}

std::vector<Owned<VkDeviceMemory>> bind_together(const Device& device,
                                                 std::span<const Owned<VkImage>> images) {
    std::vector<VkMemoryRequirements> requirements(images.size());
    for (size_t i = 0; i < images.size(); ++i) {
        vkGetImageMemoryRequirements(device.handle(), images[i].handle(), &requirements[i]);
    }
    constexpr VkDeviceSize block_size = 256 << 20; // 256 MiB.
    const MemoryPlan plan = plan_memory(device.gpu().memory, requirements, block_size);

    std::vector<Owned<VkDeviceMemory>> blocks;
    for (const MemoryBlock& block : plan.blocks) {
        const VkMemoryAllocateInfo info{
            .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
            .allocationSize = block.size,
            .memoryTypeIndex = block.type,
        };
        VkDeviceMemory memory = VK_NULL_HANDLE;
        FF_CHECK(vkAllocateMemory(device.handle(), &info, nullptr, &memory));
        blocks.emplace_back(device.handle(), memory, vkFreeMemory);
    }
    for (size_t i = 0; i < images.size(); ++i) {
        const MemoryPlace place = plan.places[i];
        FF_CHECK(vkBindImageMemory(device.handle(), images[i].handle(),
                                   blocks[place.block].handle(), place.offset));
    }
    return blocks;
}

} // namespace ff
