#pragma once

#include "device.hpp"

#include <span>

namespace ff {

Owned<VkDescriptorSetLayout>
create_set_layout(const Device& device, std::span<const VkDescriptorSetLayoutBinding> bindings);

// `sizes` counts the descriptors of all the sets together.
Owned<VkDescriptorPool> create_descriptor_pool(const Device& device, uint32_t sets,
                                               std::span<const VkDescriptorPoolSize> sizes);

// The set is freed with its pool.
VkDescriptorSet allocate_set(const Device& device, VkDescriptorPool pool,
                             VkDescriptorSetLayout layout);

// Points one binding of `set` at a part of a buffer. No frame in flight may be using the set.
void point_at_buffer(const Device& device, VkDescriptorSet set, uint32_t binding,
                     VkDescriptorType type, VkDescriptorBufferInfo part);

} // namespace ff
