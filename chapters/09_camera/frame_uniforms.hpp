#pragma once

#include "buffer.hpp"
#include "frame.hpp"

#include <cstddef>

namespace ff {

// The first multiple of `alignment` that is at least `size`.
VkDeviceSize round_up(VkDeviceSize size, VkDeviceSize alignment);

// How far apart uniform blocks of this size must start, if they share a buffer.
VkDeviceSize uniform_stride(VkDeviceSize size, const Gpu& gpu);

// `size` bytes that the CPU writes anew for each frame, and that vertex and fragment shaders read
// at binding 0 of a set. Each frame slot has a copy of its own.
class FrameUniforms {
public:
    FrameUniforms(const Device& device, VkDeviceSize size);

    VkDescriptorSetLayout layout() const { return layout_.handle(); }
    VkDeviceSize size() const { return size_; }
    VkDeviceSize stride() const { return stride_; }

    void write(const Frame& frame, const void* data); // Copies size() bytes.
    void bind(const Frame& frame, VkPipelineLayout pipeline_layout, uint32_t set = 0) const;

private:
    VkDeviceSize size_;
    VkDeviceSize stride_; // From one slot's copy to the next.
    Buffer buffer_;
    std::byte* mapped_ = nullptr;
    Owned<VkDescriptorSetLayout> layout_;
    Owned<VkDescriptorPool> pool_;
    std::vector<VkDescriptorSet> sets_; // By frame slot.
};

} // namespace ff
