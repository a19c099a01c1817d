#pragma once

#include "gpu.hpp"

// The one depth format that every GPU can both draw to and sample.
constexpr VkFormat shadow_format = VK_FORMAT_D16_UNORM;
extern VkDescriptorSet shadow_set;

void create_shadow_map();
void begin_shadow_pass(VkCommandBuffer commands);
void end_shadow_pass(VkCommandBuffer commands);
