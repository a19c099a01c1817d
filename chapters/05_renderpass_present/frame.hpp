#pragma once

#include <vulkan/vulkan.h>

namespace ff {

// [frame]
// What the loop tells the function that records a frame.
struct Frame {
    VkCommandBuffer commands = VK_NULL_HANDLE; // Ready to take commands.
    uint32_t slot = 0;                         // Ours: picks what the CPU reuses. Goes 0, 1, 0, 1.
    uint32_t image_index = 0; // The swapchain's: picks the image. Comes in any order.
    double seconds = 0;       // The time to animate by.
};
// [end]

} // namespace ff
