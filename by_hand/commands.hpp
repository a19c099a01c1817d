#pragma once

#include "gpu.hpp"

VkCommandPool create_pool(uint32_t for_family);
VkCommandBuffer allocate_commands(VkCommandPool pool);
void begin_commands(VkCommandBuffer commands);

// One side of a barrier: who touches the memory, how, and for an image in which layout.
struct Use {
    VkPipelineStageFlags2 stage;
    VkAccessFlags2 access;
    VkImageLayout layout = VK_IMAGE_LAYOUT_UNDEFINED;
};

const VkImageSubresourceRange whole_image{.aspectMask = VK_IMAGE_ASPECT_COLOR_BIT,
                                          .levelCount = VK_REMAINING_MIP_LEVELS,
                                          .layerCount = VK_REMAINING_ARRAY_LAYERS};
const VkImageSubresourceRange whole_depth{
    .aspectMask = VK_IMAGE_ASPECT_DEPTH_BIT, .levelCount = 1, .layerCount = 1};

void transition(VkCommandBuffer commands, VkImage image, Use before, Use after,
                VkImageSubresourceRange part = whole_image);
void memory_barrier(VkCommandBuffer commands, Use before, Use after);

const Use testing_depth{
    VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT | VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT,
    VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT | VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT,
    VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL};

const Use sampling{VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT, VK_ACCESS_2_SHADER_READ_BIT,
                   VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};

const Use drawing{VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT,
                  VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT | VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT,
                  VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL};
