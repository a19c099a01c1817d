// Everywhere else that a queue family is named: the driver must hear only of the real one.
#include "faults.hpp"
#include "findings.hpp"
#include "memory.hpp"
#include "watch/dirt.hpp"

namespace ff::sim {
namespace {

// Stale entries do no harm: they are overwritten when the driver uses the handle again.
struct Families {
    std::map<VkCommandPool, uint32_t> of_pool;
    std::map<VkCommandBuffer, uint32_t> of_commands;
};

VKAPI_ATTR VkResult VKAPI_CALL CreateCommandPool(VkDevice device,
                                                 const VkCommandPoolCreateInfo* info,
                                                 const VkAllocationCallbacks* allocator,
                                                 VkCommandPool* pool) {
    const Lock lock;
    TRY(fault("vkCreateCommandPool", device_of(device)));
    VkCommandPoolCreateInfo real_info = *info;
    real_info.queueFamilyIndex = device_of(device).real_family;
    TRY(NEXT(device, vkCreateCommandPool)(device, &real_info, allocator, pool));
    global<Families>().of_pool[*pool] = info->queueFamilyIndex;
    return VK_SUCCESS;
}

VKAPI_ATTR VkResult VKAPI_CALL AllocateCommandBuffers(VkDevice device,
                                                      const VkCommandBufferAllocateInfo* info,
                                                      VkCommandBuffer* buffers) {
    const Lock lock;
    std::fill_n(buffers, info->commandBufferCount, VkCommandBuffer{});
    TRY(fault("vkAllocateCommandBuffers", device_of(device)));
    TRY(NEXT(device, vkAllocateCommandBuffers)(device, info, buffers));
    Families& families = global<Families>();
    for (uint32_t index = 0; index < info->commandBufferCount; ++index) {
        families.of_commands[buffers[index]] = families.of_pool[info->commandPool];
    }
    return VK_SUCCESS;
}

template <typename Info>
Info unshared(Info info) {
    info.sharingMode = VK_SHARING_MODE_EXCLUSIVE;
    info.queueFamilyIndexCount = 0;
    return info;
}

VKAPI_ATTR VkResult VKAPI_CALL CreateBuffer(VkDevice device, const VkBufferCreateInfo* info,
                                            const VkAllocationCallbacks* allocator,
                                            VkBuffer* buffer) {
    TRY(fault("vkCreateBuffer", device_of(device)));
    const VkBufferCreateInfo real_info = unshared(*info);
    return NEXT(device, vkCreateBuffer)(device, &real_info, allocator, buffer);
}

// ff-check --chapter wants to know which kinds of image a program has learnt.
void log_kind(const VkImageCreateInfo& info) {
    const bool floats = info.format == VK_FORMAT_R16G16B16A16_SFLOAT ||
                        info.format == VK_FORMAT_R32G32B32A32_SFLOAT ||
                        info.format == VK_FORMAT_B10G11R11_UFLOAT_PACK32;
    if (floats && (info.usage & VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT) != 0) {
        log_line("used", "float-target");
    }
    if ((info.usage & VK_IMAGE_USAGE_STORAGE_BIT) != 0) {
        log_line("used", "storage-image");
    }
}

VKAPI_ATTR VkResult VKAPI_CALL CreateImage(VkDevice device, const VkImageCreateInfo* info,
                                           const VkAllocationCallbacks* allocator, VkImage* image) {
    TRY(fault("vkCreateImage", device_of(device)));
    const VkImageCreateInfo real_info = made_spoilable(unshared(*info));
    TRY(NEXT(device, vkCreateImage)(device, &real_info, allocator, image));
    note_tiling(*image, info->tiling);
    log_kind(*info);
    return VK_SUCCESS;
}

// An image changes hands through the same barrier, recorded once for each family.
template <typename Barrier>
void hand_over(VkCommandBuffer commands, Barrier& barrier) {
    const uint32_t to = barrier.dstQueueFamilyIndex;
    const bool acquires = global<Families>().of_commands[commands] == to;
    if (acquires) {
        barrier.oldLayout = barrier.newLayout; // The release has changed the layout already.
    }
    if (Transfers* transfers = known(global<ExclusiveImages>(), barrier.image)) {
        (acquires ? transfers->acquired_by : transfers->released_to) |= 1U << to;
    }
}

template <typename Barrier>
std::vector<Barrier> translated(VkCommandBuffer commands, const Barrier* first, uint32_t count) {
    const Lock lock;
    const Device& device = device_of(commands);
    const auto is_invented = [&](uint32_t family) { return family < device.queues.size(); };
    std::vector<Barrier> barriers{first, first + count};
    for (Barrier& barrier : barriers) {
        uint32_t& from = barrier.srcQueueFamilyIndex;
        uint32_t& to = barrier.dstQueueFamilyIndex;
        if constexpr (requires { barrier.image; }) {
            if (from != to && is_invented(from) && is_invented(to)) {
                hand_over(commands, barrier);
            }
        }
        from = is_invented(from) ? device.real_family : from;
        to = is_invented(to) ? device.real_family : to;
    }
    return barriers;
}

VKAPI_ATTR void VKAPI_CALL CmdPipelineBarrier(VkCommandBuffer commands, VkPipelineStageFlags before,
                                              VkPipelineStageFlags after, VkDependencyFlags flags,
                                              uint32_t memory_count, const VkMemoryBarrier* memory,
                                              uint32_t buffer_count,
                                              const VkBufferMemoryBarrier* buffers,
                                              uint32_t image_count,
                                              const VkImageMemoryBarrier* images) {
    const auto next = NEXT(commands, vkCmdPipelineBarrier);
    next(commands, before, after, flags, memory_count, memory, buffer_count,
         translated(commands, buffers, buffer_count).data(), image_count,
         translated(commands, images, image_count).data());
}

VKAPI_ATTR void VKAPI_CALL CmdPipelineBarrier2(VkCommandBuffer commands,
                                               const VkDependencyInfo* info) {
    const auto buffers =
        translated(commands, info->pBufferMemoryBarriers, info->bufferMemoryBarrierCount);
    const auto images =
        translated(commands, info->pImageMemoryBarriers, info->imageMemoryBarrierCount);
    VkDependencyInfo real_info = *info;
    real_info.pBufferMemoryBarriers = buffers.data();
    real_info.pImageMemoryBarriers = images.data();
    NEXT(commands, vkCmdPipelineBarrier2)(commands, &real_info);
}

} // namespace

Hooks sharing_hooks() {
    return {HOOK(CreateCommandPool), HOOK(AllocateCommandBuffers), HOOK(CreateBuffer),
            HOOK(CreateImage),       HOOK(CmdPipelineBarrier),     HOOK(CmdPipelineBarrier2)};
}

} // namespace ff::sim
