#pragma once

#include "images.hpp"

constexpr VkFormat hdr_format = VK_FORMAT_R16G16B16A16_SFLOAT;

// An image that one pass writes and later ones sample. A resize replaces all but its sets.
struct Target {
    Image image;
    VkExtent2D size{};
    VkDescriptorSet source = VK_NULL_HANDLE;
    VkDescriptorSet storage = VK_NULL_HANDLE;
};

extern VkDescriptorSetLayout storage_layout;

void start_targets();
void create_target(Target& target, VkExtent2D size, VkImageUsageFlags usage);

const Use reading{VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT | VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
                  VK_ACCESS_2_SHADER_READ_BIT, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
const Use past_readers{reading.stage, VK_ACCESS_2_NONE}; // What they read may be thrown away.
const Use storing{VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
                  VK_ACCESS_2_SHADER_READ_BIT | VK_ACCESS_2_SHADER_WRITE_BIT,
                  VK_IMAGE_LAYOUT_GENERAL};
