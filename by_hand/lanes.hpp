#pragma once

#include "commands.hpp"

// All that one thread needs, to give a queue one-off work and wait for it.
struct Lane {
    VkQueue queue = VK_NULL_HANDLE;
    VkCommandPool pool = VK_NULL_HANDLE;
    VkSemaphore done = VK_NULL_HANDLE;
    uint64_t submitted = 0;
};
extern Lane graphics_lane;
extern Lane transfer_lane;

void create_lanes();
VkCommandBuffer begin_once(const Lane& lane);
void submit_and_wait(Lane& lane, VkCommandBuffer commands);

// Each finishes the copy in `commands`, and returns new ones, begun on the graphics lane.
VkCommandBuffer hand_over_buffer(VkCommandBuffer commands, VkBuffer buffer, Use before, Use after);
VkCommandBuffer hand_over_image(VkCommandBuffer commands, VkImage image, Use before, Use after);
