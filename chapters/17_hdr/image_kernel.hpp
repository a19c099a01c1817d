#pragma once

#include "image_set.hpp"

namespace ff {

// A compute shader that samples set 0 and stores to set 1, in workgroups of 8 by 8.
class ImageKernel {
public:
    // It has `push_size` bytes of push constants. Throws an Error if the queue cannot compute.
    ImageKernel(const Device& device, std::span<const uint32_t> code, uint32_t push_size);

    // An invocation for each texel of `size`. The barriers are left to the caller.
    void run(VkCommandBuffer commands, const ImageSet& source, const ImageSet& target,
             VkExtent3D size, const void* constants) const;

private:
    uint32_t push_size_;
    Owned<VkDescriptorSetLayout> source_;
    Owned<VkDescriptorSetLayout> target_;
    Owned<VkPipelineLayout> layout_;
    Owned<VkPipeline> pipeline_;
};

} // namespace ff
