#pragma once

#include "gpu.hpp"

// Each of our sets holds up to five descriptors of one type, from binding 0.
VkDescriptorSetLayout create_set_layout(VkDescriptorType type, VkShaderStageFlags stages,
                                        uint32_t count = 1);
VkDescriptorPool create_set_pool(VkDescriptorType type, uint32_t room, Cleanup& owner);
VkDescriptorSet take_set(VkDescriptorPool source, VkDescriptorSetLayout layout);
VkDescriptorSet allocate_set(VkDescriptorSetLayout layout, VkDescriptorType type);
void write_buffer_descriptor(VkDescriptorSet set, VkDescriptorType type, VkBuffer buffer);
void write_image_descriptor(VkDescriptorSet set, VkImageView view, VkSampler sampler,
                            uint32_t binding = 0, uint32_t element = 0);
void write_storage_descriptor(VkDescriptorSet set, VkImageView view);
void bind_set(VkCommandBuffer commands, VkPipelineLayout layout, uint32_t number,
              VkDescriptorSet set, VkPipelineBindPoint point = VK_PIPELINE_BIND_POINT_GRAPHICS);
