#pragma once

#include "swapchain.hpp"

namespace ff {

// [slot]
inline constexpr uint32_t frames_in_flight = 2;

// What one frame needs from the CPU's first touch until the GPU has finished with it.
struct FrameSlot {
    Owned<VkCommandPool> pool;
    VkCommandBuffer commands = VK_NULL_HANDLE; // Freed with its pool.
    Owned<VkSemaphore> image_acquired;         // Tells the GPU that it may draw.
    Owned<VkFence> work_done;                  // Tells the CPU that the slot is free again.
};
// [end]

std::vector<FrameSlot> create_slots(const Device& device);

// One for each image. Each tells the presentation engine that its image is drawn.
std::vector<Owned<VkSemaphore>> create_present_semaphores(const Device& device,
                                                          const Swapchain& swapchain);

} // namespace ff
