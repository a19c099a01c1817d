// Barriers, copies and clears: what they discard, read and write.
#include "../faults.hpp"
#include "../threads.hpp"
#include "contents.hpp"
#include "dirt.hpp"
#include "ordering.hpp"
#include "ownership.hpp"

namespace ff::sim {
namespace {

void will_make_available(VkCommandBuffer commands, VkAccessFlags2 access, VkImage image) {
    add_step(commands, [=](Playing& /*playing*/) { make_available(access, image); });
}

template <typename Barrier>
void note_buffer_barriers(VkCommandBuffer commands, const Barrier* barriers, uint32_t count) {
    for (const Barrier& barrier : std::span{barriers, count}) {
        const BufferRange range{barrier.buffer, barrier.offset, barrier.size};
        const Handover handover{barrier.srcQueueFamilyIndex, barrier.dstQueueFamilyIndex};
        add_step(commands, [=](Playing& playing) { pass_barrier(playing, range, handover); });
    }
}

template <typename Global, typename Barrier>
void note_barriers(VkCommandBuffer commands, const Global* globals, uint32_t global_count,
                   const Barrier* barriers, uint32_t count) {
    for (const Global& barrier : std::span{globals, global_count}) {
        will_make_available(commands, barrier.srcAccessMask, VK_NULL_HANDLE);
    }
    for (const Barrier& barrier : std::span{barriers, count}) {
        will_make_available(commands, barrier.srcAccessMask, barrier.image);
    }
    for (const Barrier& barrier : std::span{barriers, count}) {
        const ImageRange part{barrier.image, barrier.subresourceRange};
        const Handover handover{barrier.srcQueueFamilyIndex,
                                barrier.dstQueueFamilyIndex,
                                {barrier.oldLayout, barrier.newLayout}};
        add_step(commands, [=](Playing& playing) { pass_barrier(playing, part, handover); });
        if (barrier.oldLayout != barrier.newLayout) {
            add_step(commands, [part](Playing& playing) {
                check_order(playing, part, "A barrier changes the layout of");
            });
        }
        // One that changes the image's owner is recorded twice, and we leave it alone.
        if (barrier.oldLayout == VK_IMAGE_LAYOUT_UNDEFINED &&
            barrier.newLayout != VK_IMAGE_LAYOUT_UNDEFINED &&
            barrier.srcQueueFamilyIndex == barrier.dstQueueFamilyIndex) {
            add_step(commands, [part](Playing& /*playing*/) {
                discard(part, "was discarded by a barrier whose old layout is UNDEFINED");
            });
            spoil(commands, part, barrier.newLayout);
        }
    }
}

ImageRange layers_of(VkImage image, const VkImageSubresourceLayers& layers) {
    return {image,
            {layers.aspectMask, layers.mipLevel, 1, layers.baseArrayLayer, layers.layerCount}};
}

template <typename Region>
VkExtent3D extent_written(const Region& region) {
    if constexpr (requires { region.dstOffsets; }) {
        const auto [one, other] = region.dstOffsets;
        const auto side = [](int64_t from, int64_t to) {
            return static_cast<uint32_t>(std::abs(to - from));
        };
        return {side(one.x, other.x), side(one.y, other.y), side(one.z, other.z)};
    } else {
        return region.extent;
    }
}

void will_write(VkCommandBuffer commands, const BufferRange& range) {
    add_step(commands, [=](Playing& playing) {
        playing.written.insert({range.buffer, {range.buffer, 0, 0}});
        take_over(playing, range);
    });
}

// A copy, a blit or a resolve.
constexpr auto image_to_image = [](VkCommandBuffer commands, VkImage from, VkImageLayout,
                                   VkImage to, VkImageLayout, uint32_t count, auto regions,
                                   auto...) {
    for (const auto& region : std::span{regions, count}) {
        const ImageRange source = layers_of(from, region.srcSubresource);
        const ImageRange target = layers_of(to, region.dstSubresource);
        const bool all = covers(target, extent_written(region));
        add_step(commands, [=](Playing& playing) {
            check_owner(playing, source, Reads::all);
            write_from(source, target, all);
            take_over(playing, target);
        });
    }
};

constexpr auto image_to_image2 = [](VkCommandBuffer commands, auto info) {
    image_to_image(commands, info->srcImage, info->srcImageLayout, info->dstImage,
                   info->dstImageLayout, info->regionCount, info->pRegions);
};

constexpr auto buffer_to_image = [](VkCommandBuffer commands, VkBuffer from, VkImage to,
                                    VkImageLayout, uint32_t count, auto regions) {
    for (const auto& region : std::span{regions, count}) {
        const ImageRange target = layers_of(to, region.imageSubresource);
        const bool all = covers(target, region.imageExtent);
        // No format takes less than a byte for nine texels, so this much is surely read.
        const auto [width, height, depth] = region.imageExtent;
        const bool packed = region.bufferRowLength == 0 || region.bufferRowLength == width;
        const BufferRange source{from, region.bufferOffset,
                                 (VkDeviceSize{width} * (packed ? height : 1) + 8) / 9};
        add_step(commands, [=](Playing& playing) {
            playing.read_buffer(source, Reads::all);
            all ? write_all(target) : write_some(target);
            take_over(playing, target);
        });
    }
};

constexpr auto image_to_buffer = [](VkCommandBuffer commands, VkImage from, VkImageLayout,
                                    VkBuffer to, uint32_t count, auto regions) {
    for (const auto& region : std::span{regions, count}) {
        const ImageRange source = layers_of(from, region.imageSubresource);
        add_step(commands, [=](Playing& playing) {
            check_owner(playing, source, Reads::all);
            sample(playing.gpu, source, false);
        });
    }
    will_write(commands, {to, 0, 0});
    add_step(commands,
             [=](Playing& /*playing*/) { forget_owner({to}); }); // We do not know how much.
};

constexpr auto buffer_to_buffer = [](VkCommandBuffer commands, VkBuffer from, VkBuffer to,
                                     uint32_t count, auto regions) {
    for (const auto& region : std::span{regions, count}) {
        const BufferRange source{from, region.srcOffset, region.size};
        add_step(commands, [=](Playing& playing) { playing.read_buffer(source, Reads::all); });
        will_write(commands, {to, region.dstOffset, region.size});
    }
};

constexpr auto clear_image = [](VkCommandBuffer commands, VkImage image, VkImageLayout, auto,
                                uint32_t count, const VkImageSubresourceRange* ranges) {
    for (const VkImageSubresourceRange& range : std::span{ranges, count}) {
        add_step(commands, [=](Playing& playing) {
            write_all({image, range});
            take_over(playing, {image, range});
        });
    }
};

constexpr auto fill_buffer = [](VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset,
                                VkDeviceSize size, auto) {
    will_write(commands, {buffer, offset, size});
};

void log_copying_family(const Playing& playing) {
    if (playing.family != 0) {
        log_line("copy", "on-another-family");
    }
}

} // namespace

// As BEFORE, for the commands with which a loading thread gives itself away.
#define UPLOAD(function, ...)                                                                      \
    HOOK_AS(#function, static_cast<PFN_##function>([](VkCommandBuffer first, auto... others) {     \
                hold_up_loader();                                                                  \
                const Lock lock;                                                                   \
                add_step(first, log_copying_family);                                               \
                (__VA_ARGS__)(first, others...);                                                   \
                INNER(first, function)(first, others...);                                          \
            }))

Hooks transfer_watchers() {
    return {AFTER(vkCmdPipelineBarrier,
                  [](auto commands, auto, auto, auto, uint32_t global_count, auto globals,
                     uint32_t buffer_count, auto buffers, uint32_t count, auto barriers) {
                      note_buffer_barriers(commands, buffers, buffer_count);
                      note_barriers(commands, globals, global_count, barriers, count);
                  }),
            AFTER(vkCmdPipelineBarrier2,
                  [](auto commands, auto info) {
                      note_buffer_barriers(commands, info->pBufferMemoryBarriers,
                                           info->bufferMemoryBarrierCount);
                      note_barriers(commands, info->pMemoryBarriers, info->memoryBarrierCount,
                                    info->pImageMemoryBarriers, info->imageMemoryBarrierCount);
                  }),
            BEFORE(vkCmdCopyImage, image_to_image),
            BEFORE(vkCmdBlitImage, image_to_image),
            BEFORE(vkCmdResolveImage, image_to_image),
            BEFORE(vkCmdCopyImage2, image_to_image2),
            BEFORE(vkCmdBlitImage2, image_to_image2),
            BEFORE(vkCmdResolveImage2, image_to_image2),
            UPLOAD(vkCmdCopyBufferToImage, buffer_to_image),
            UPLOAD(vkCmdCopyBufferToImage2,
                   [](auto commands, auto info) {
                       buffer_to_image(commands, info->srcBuffer, info->dstImage,
                                       info->dstImageLayout, info->regionCount, info->pRegions);
                   }),
            BEFORE(vkCmdCopyImageToBuffer, image_to_buffer),
            BEFORE(vkCmdCopyImageToBuffer2,
                   [](auto commands, auto info) {
                       image_to_buffer(commands, info->srcImage, info->srcImageLayout,
                                       info->dstBuffer, info->regionCount, info->pRegions);
                   }),
            UPLOAD(vkCmdCopyBuffer, buffer_to_buffer),
            UPLOAD(vkCmdCopyBuffer2,
                   [](auto commands, auto info) {
                       buffer_to_buffer(commands, info->srcBuffer, info->dstBuffer,
                                        info->regionCount, info->pRegions);
                   }),
            BEFORE(vkCmdClearColorImage, clear_image),
            BEFORE(vkCmdClearDepthStencilImage, clear_image),
            BEFORE(vkCmdFillBuffer, fill_buffer),
            BEFORE(vkCmdUpdateBuffer, fill_buffer)};
}

} // namespace ff::sim
