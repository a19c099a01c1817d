#pragma once

#include "swapchain.hpp"
#include "targets.hpp"

extern Target hdr_picture; // What the pass draws: light, with no upper limit.

constexpr VkSampleCountFlagBits pass_samples = VK_SAMPLE_COUNT_4_BIT; // Every GPU has this count.

VkFormat choose_depth_format();
void create_attachments();
void set_viewport(VkCommandBuffer commands, VkExtent2D size);
void begin_pass(VkCommandBuffer commands);
void end_pass(VkCommandBuffer commands);
