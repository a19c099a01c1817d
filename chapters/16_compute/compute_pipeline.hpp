#pragma once

#include "device.hpp"

#include <span>

namespace ff {

// One set, and `push_size` bytes of push constants.
Owned<VkPipelineLayout> create_compute_layout(const Device& device, VkDescriptorSetLayout set,
                                              uint32_t push_size);

// The same, for any number of sets.
Owned<VkPipelineLayout> create_compute_layout_for(const Device& device,
                                                  std::span<const VkDescriptorSetLayout> sets,
                                                  uint32_t push_size);

// The shader gets `workgroup_size` as specialization constant 0.
Owned<VkPipeline> create_compute_pipeline(const Device& device, std::span<const uint32_t> code,
                                          VkPipelineLayout layout, uint32_t workgroup_size);

} // namespace ff
