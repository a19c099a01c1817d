#pragma once

#include <vulkan/vulkan.h>

namespace ff {

// One side of a barrier: which stages touch the image, how, and in which layout.
struct ImageUse {
    VkPipelineStageFlags2 stages;
    VkAccessFlags2 access;
    VkImageLayout layout;
};

// The part of an image that a barrier covers.
struct ImagePart {
    VkImageAspectFlags aspect = VK_IMAGE_ASPECT_COLOR_BIT;
    uint32_t first_level = 0;
    uint32_t levels = VK_REMAINING_MIP_LEVELS;
    uint32_t layers = 1;
};

// Whatever is recorded later, and uses the image as `after` says, waits for the earlier `before`.
void image_barrier(VkCommandBuffer commands, VkImage image, ImageUse before, ImageUse after,
                   ImagePart part = {});

// The same for all memory at once, which is how buffers are usually guarded.
void memory_barrier(VkCommandBuffer commands, const VkMemoryBarrier2& barrier);

} // namespace ff
