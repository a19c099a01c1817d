#include "frame_uniforms.hpp"

#include "check.hpp"
#include "descriptors.hpp"
#include "frame_slots.hpp"

#include <cstring>

namespace ff {

VkDeviceSize round_up(VkDeviceSize size, VkDeviceSize alignment) {
    return (size + alignment - 1) / alignment * alignment;
}

VkDeviceSize uniform_stride(VkDeviceSize size, const Gpu& gpu) {
    return round_up(size, gpu.properties.limits.minUniformBufferOffsetAlignment);
}

FrameUniforms::FrameUniforms(const Device& device, VkDeviceSize size)
    : size_{size},
      stride_{uniform_stride(size, device.gpu())},
      buffer_{device, frames_in_flight * stride_, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT,
              VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT} {
    void* mapped = nullptr; // It stays mapped until the memory is freed.
    FF_CHECK(vkMapMemory(device.handle(), buffer_.memory(), 0, VK_WHOLE_SIZE, 0, &mapped));
    mapped_ = static_cast<std::byte*>(mapped);

    constexpr VkDescriptorType type = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
    const VkDescriptorSetLayoutBinding bindings[]{{
        .binding = 0,
        .descriptorType = type,
        .descriptorCount = 1, // More would make it an array.
        .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT,
    }};
    layout_ = create_set_layout(device, bindings);

    const VkDescriptorPoolSize sizes[]{{.type = type, .descriptorCount = frames_in_flight}};
    pool_ = create_descriptor_pool(device, frames_in_flight, sizes);

    for (uint32_t slot = 0; slot < frames_in_flight; ++slot) {
        sets_.push_back(allocate_set(device, pool_.handle(), layout()));
        point_at_buffer(device, sets_[slot], 0, type,
                        {.buffer = buffer_.handle(), .offset = slot * stride_, .range = size});
    }
}

void FrameUniforms::write(const Frame& frame, const void* data) {
    // The loop has waited on this slot's fence, so the GPU is done with this copy.
    std::memcpy(mapped_ + frame.slot * stride_, data, size_);
}

void FrameUniforms::bind(const Frame& frame, VkPipelineLayout pipeline_layout, uint32_t set) const {
    vkCmdBindDescriptorSets(frame.commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline_layout, set,
                            1, &sets_[frame.slot], 0, nullptr);
}

} // namespace ff
