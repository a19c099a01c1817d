#include "ownership.hpp"

#include "texture.hpp"

namespace ff {
namespace {

// Each queue minds its own side of the barrier. The semaphore between them does the rest.
template <typename Barrier>
Barrier half_of(Barrier barrier, Handover families, Half half) {
    barrier.srcQueueFamilyIndex = families.from;
    barrier.dstQueueFamilyIndex = families.to;
    if (half == Half::release) {
        barrier.dstStageMask = VK_PIPELINE_STAGE_2_NONE;
        barrier.dstAccessMask = VK_ACCESS_2_NONE;
    } else if (families.from != families.to) {
        barrier.srcStageMask = VK_PIPELINE_STAGE_2_NONE;
        barrier.srcAccessMask = VK_ACCESS_2_NONE;
    }
    return barrier;
}

bool is_needed(Handover families, Half half) {
    return half == Half::acquire || families.from != families.to;
}

} // namespace

void hand_over(VkCommandBuffer commands, VkBuffer buffer, Handover families, Half half) {
    const VkBufferMemoryBarrier2 whole{
        .sType = VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER_2,
        .srcStageMask = VK_PIPELINE_STAGE_2_TRANSFER_BIT,
        .srcAccessMask = VK_ACCESS_2_TRANSFER_WRITE_BIT,
        .dstStageMask = VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT,
        .dstAccessMask = VK_ACCESS_2_MEMORY_READ_BIT | VK_ACCESS_2_MEMORY_WRITE_BIT,
        .buffer = buffer,
        .size = VK_WHOLE_SIZE,
    };
    const VkBufferMemoryBarrier2 barrier = half_of(whole, families, half);
    const VkDependencyInfo dependency{
        .sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
        .bufferMemoryBarrierCount = 1,
        .pBufferMemoryBarriers = &barrier,
    };
    if (is_needed(families, half)) {
        vkCmdPipelineBarrier2(commands, &dependency);
    }
}

void hand_over_image(VkCommandBuffer commands, VkImage image, Handover families, Half half) {
    const VkImageMemoryBarrier2 whole{
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2,
        .srcStageMask = transfer_target.stages,
        .srcAccessMask = transfer_target.access,
        .dstStageMask = transfer_target.stages,
        .dstAccessMask = transfer_target.access,
        .oldLayout = transfer_target.layout,
        .newLayout = transfer_target.layout,
        .image = image,
        .subresourceRange{.aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
                          .levelCount = VK_REMAINING_MIP_LEVELS,
                          .layerCount = 1},
    };
    const VkImageMemoryBarrier2 barrier = half_of(whole, families, half);
    const VkDependencyInfo dependency{
        .sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
        .imageMemoryBarrierCount = 1,
        .pImageMemoryBarriers = &barrier,
    };
    if (is_needed(families, half)) {
        vkCmdPipelineBarrier2(commands, &dependency);
    }
}

} // namespace ff
