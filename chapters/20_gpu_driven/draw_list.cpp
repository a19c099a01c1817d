#include "draw_list.hpp"

#include "barrier.hpp"
#include "check.hpp"
#include "commands.hpp"
#include "count.hpp"
#include "upload.hpp"

namespace ff {
namespace {

constexpr VkMemoryBarrier2 before_copy{
    .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER_2,
    .srcStageMask = VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
    .srcAccessMask = VK_ACCESS_2_SHADER_WRITE_BIT,
    .dstStageMask = VK_PIPELINE_STAGE_2_TRANSFER_BIT,
    .dstAccessMask = VK_ACCESS_2_TRANSFER_READ_BIT,
};
constexpr VkMemoryBarrier2 after_copy{
    .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER_2,
    .srcStageMask = VK_PIPELINE_STAGE_2_TRANSFER_BIT,
    .srcAccessMask = VK_ACCESS_2_TRANSFER_WRITE_BIT,
    .dstStageMask = VK_PIPELINE_STAGE_2_HOST_BIT,
    .dstAccessMask = VK_ACCESS_2_HOST_READ_BIT,
};

} // namespace

DrawList::DrawList(const Uploader& uploader, uint32_t copies,
                   const std::vector<VkDrawIndexedIndirectCommand>& commands)
    : copy_count{copies},
      draw_count{count_of(commands)},
      verdicts{uploader, std::vector<uint32_t>(verdict_words(copies))},
      kept{uploader, std::vector<uint32_t>(1 + copies), VK_BUFFER_USAGE_TRANSFER_SRC_BIT},
      draws{uploader, commands, VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT} {}

std::vector<uint32_t> read_kept(const Device& device, const DrawList& list) {
    const Buffer readable{device, list.kept.size(), VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                          VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT |
                              VK_MEMORY_PROPERTY_HOST_COHERENT_BIT};
    const Owned<VkCommandPool> pool = create_pool(device);
    VkCommandBuffer commands = allocate_commands(device, pool.handle());
    begin_commands(commands);
    memory_barrier(commands, before_copy);
    const VkBufferCopy everything{.size = readable.size()};
    vkCmdCopyBuffer(commands, list.kept.handle(), readable.handle(), 1, &everything);
    memory_barrier(commands, after_copy);
    submit_and_wait(device, commands);

    void* mapped = nullptr; // Freeing the memory unmaps it.
    FF_CHECK(vkMapMemory(device.handle(), readable.memory(), 0, VK_WHOLE_SIZE, 0, &mapped));
    const auto* words = static_cast<const uint32_t*>(mapped);
    return {words + 1, words + 1 + words[0]};
}

} // namespace ff
