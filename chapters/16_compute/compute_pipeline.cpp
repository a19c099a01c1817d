#include "compute_pipeline.hpp"

#include "check.hpp"
#include "count.hpp"

namespace ff {

Owned<VkPipelineLayout> create_compute_layout(const Device& device, VkDescriptorSetLayout set,
                                              uint32_t push_size) {
    return create_compute_layout_for(device, {&set, 1}, push_size);
}

Owned<VkPipelineLayout> create_compute_layout_for(const Device& device,
                                                  std::span<const VkDescriptorSetLayout> sets,
                                                  uint32_t push_size) {
    const VkPushConstantRange push{.stageFlags = VK_SHADER_STAGE_COMPUTE_BIT, .size = push_size};
    const VkPipelineLayoutCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = count_of(sets),
        .pSetLayouts = sets.data(),
        .pushConstantRangeCount = push_size > 0 ? 1U : 0U,
        .pPushConstantRanges = &push,
    };
    VkPipelineLayout layout = VK_NULL_HANDLE;
    FF_CHECK(vkCreatePipelineLayout(device.handle(), &info, nullptr, &layout));
    return {device.handle(), layout, vkDestroyPipelineLayout};
}

Owned<VkPipeline> create_compute_pipeline(const Device& device, std::span<const uint32_t> code,
                                          VkPipelineLayout layout, uint32_t workgroup_size) {
    const VkShaderModuleCreateInfo shader_info{
        .sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
        .codeSize = code.size_bytes(),
        .pCode = code.data(),
    };
    VkShaderModule shader = VK_NULL_HANDLE;
    FF_CHECK(vkCreateShaderModule(device.handle(), &shader_info, nullptr, &shader));
    const Owned<VkShaderModule> owner{device.handle(), shader, vkDestroyShaderModule};

    const VkSpecializationMapEntry entry{.constantID = 0, .size = sizeof workgroup_size};
    const VkSpecializationInfo constants{
        .mapEntryCount = 1,
        .pMapEntries = &entry,
        .dataSize = sizeof workgroup_size,
        .pData = &workgroup_size,
    };
    const VkComputePipelineCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage{
            .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
            .stage = VK_SHADER_STAGE_COMPUTE_BIT,
            .module = shader,
            .pName = "main",
            .pSpecializationInfo = &constants,
        },
        .layout = layout,
    };
    VkPipeline made = VK_NULL_HANDLE;
    FF_CHECK(vkCreateComputePipelines(device.handle(), VK_NULL_HANDLE, 1, &info, nullptr, &made));
    return {device.handle(), made, vkDestroyPipeline};
}

} // namespace ff
