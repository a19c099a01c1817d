#include "image_kernel.hpp"

#include "compute_pipeline.hpp"
#include "error.hpp"

#include <array>

namespace ff {
namespace {

constexpr uint32_t side = 8; // Of a workgroup.

} // namespace

ImageKernel::ImageKernel(const Device& device, std::span<const uint32_t> code, uint32_t push_size)
    : push_size_{push_size},
      source_{create_image_layout(device, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)},
      target_{create_image_layout(device, VK_DESCRIPTOR_TYPE_STORAGE_IMAGE)},
      layout_{create_compute_layout_for(device, std::array{source_.handle(), target_.handle()},
                                        push_size)} {
    if ((device.gpu().families[device.families().graphics].flags & VK_QUEUE_COMPUTE_BIT) == 0) {
        throw Error{"this GPU's graphics queue cannot run compute shaders", "Try another --gpu."};
    }
    pipeline_ = create_compute_pipeline(device, code, layout_.handle(), side);
}

void ImageKernel::run(VkCommandBuffer commands, const ImageSet& source, const ImageSet& target,
                      VkExtent3D size, const void* constants) const {
    constexpr VkPipelineBindPoint point = VK_PIPELINE_BIND_POINT_COMPUTE;
    vkCmdBindPipeline(commands, point, pipeline_.handle());
    source.bind(commands, layout_.handle(), 0, point);
    target.bind(commands, layout_.handle(), 1, point);
    if (push_size_ > 0) {
        vkCmdPushConstants(commands, layout_.handle(), VK_SHADER_STAGE_COMPUTE_BIT, 0, push_size_,
                           constants);
    }
    vkCmdDispatch(commands, (size.width + side - 1) / side, (size.height + side - 1) / side,
                  size.depth);
}

} // namespace ff
