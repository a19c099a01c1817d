// Short ways to make Vulkan's objects, for the programs that have habits.
#pragma once

#include "check.hpp"
#include "device.hpp"

#include <span>

template <typename Handle, typename Info, typename Destroy>
ff::Owned<Handle> make(const ff::Device& device,
                       VkResult (*create)(VkDevice, const Info*, const VkAllocationCallbacks*,
                                          Handle*),
                       const std::type_identity_t<Info>& info, Destroy destroy) {
    Handle handle = VK_NULL_HANDLE;
    FF_CHECK(create(device.handle(), &info, nullptr, &handle));
    return {device.handle(), handle, destroy};
}

inline ff::Owned<VkPipeline> make_compute_pipeline(const ff::Device& device,
                                                   std::span<const uint32_t> code,
                                                   VkPipelineLayout layout) {
    const auto shader = make(
        device, vkCreateShaderModule,
        {VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, nullptr, 0, code.size_bytes(), code.data()},
        vkDestroyShaderModule);
    const VkComputePipelineCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage{VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, nullptr, 0,
               VK_SHADER_STAGE_COMPUTE_BIT, shader.handle(), "main"},
        .layout = layout};
    VkPipeline pipeline = VK_NULL_HANDLE;
    FF_CHECK(vkCreateComputePipelines(device.handle(), {}, 1, &info, nullptr, &pipeline));
    return {device.handle(), pipeline, vkDestroyPipeline};
}
