#include "pipeline.hpp"

#include "check.hpp"
#include "count.hpp"
#include "swapchain_plan.hpp"

namespace ff {
namespace {

Owned<VkShaderModule> create_shader(VkDevice device, std::span<const uint32_t> code) {
    if (code.empty()) {
        return {}; // A pipeline that writes no colour may go without a fragment shader.
    }
    const VkShaderModuleCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
        .codeSize = code.size_bytes(), // In bytes, although pCode points to words.
        .pCode = code.data(),
    };
    VkShaderModule shader = VK_NULL_HANDLE;
    FF_CHECK(vkCreateShaderModule(device, &info, nullptr, &shader));
    return {device, shader, vkDestroyShaderModule};
}

Owned<VkPipelineLayout> create_layout(VkDevice device, const PipelineRecipe& recipe) {
    const VkPipelineLayoutCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = count_of(recipe.set_layouts),
        .pSetLayouts = recipe.set_layouts.data(),
        .pushConstantRangeCount = count_of(recipe.push_constants),
        .pPushConstantRanges = recipe.push_constants.data(),
    };
    VkPipelineLayout layout = VK_NULL_HANDLE;
    FF_CHECK(vkCreatePipelineLayout(device, &info, nullptr, &layout));
    return {device, layout, vkDestroyPipelineLayout};
}

Owned<VkPipeline> create_pipeline(VkDevice device, const PipelineRecipe& recipe,
                                  const PipelineTarget& target, VkPipelineLayout layout) {
    // [constants]
    const VkBool32 must_encode = encodes_srgb(target.format) ? VK_FALSE : VK_TRUE;
    const VkSpecializationMapEntry entry{.constantID = 0, .offset = 0, .size = sizeof must_encode};
    const VkSpecializationInfo constants{
        .mapEntryCount = 1,
        .pMapEntries = &entry,
        .dataSize = sizeof must_encode,
        .pData = &must_encode,
    };
    // [end]

    const Owned<VkShaderModule> vertex_shader = create_shader(device, recipe.vertex_shader);
    const Owned<VkShaderModule> fragment_shader = create_shader(device, recipe.fragment_shader);
    const VkPipelineShaderStageCreateInfo stages[]{
        {
            .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
            .stage = VK_SHADER_STAGE_VERTEX_BIT,
            .module = vertex_shader.handle(),
            .pName = "main",
        },
        {
            .sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
            .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
            .module = fragment_shader.handle(),
            .pName = "main",
            .pSpecializationInfo = &constants,
        },
    };

    const VkPipelineVertexInputStateCreateInfo vertex_input{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        .vertexBindingDescriptionCount = count_of(recipe.bindings),
        .pVertexBindingDescriptions = recipe.bindings.data(),
        .vertexAttributeDescriptionCount = count_of(recipe.attributes),
        .pVertexAttributeDescriptions = recipe.attributes.data(),
    };

    const VkPipelineViewportStateCreateInfo viewport{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
        .viewportCount = 1,
        .scissorCount = 1,
    };
    std::vector<VkDynamicState> set_later = recipe.dynamic_states;
    set_later.push_back(VK_DYNAMIC_STATE_VIEWPORT);
    set_later.push_back(VK_DYNAMIC_STATE_SCISSOR);
    const VkPipelineDynamicStateCreateInfo dynamic{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
        .dynamicStateCount = count_of(set_later),
        .pDynamicStates = set_later.data(),
    };

    const VkPipelineColorBlendStateCreateInfo blend{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        .attachmentCount = target.format == VK_FORMAT_UNDEFINED ? 0U : 1U,
        .pAttachments = &recipe.state.blend,
    };
    const VkGraphicsPipelineCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = target.next,
        .stageCount = recipe.fragment_shader.empty() ? 1U : 2U,
        .pStages = stages,
        .pVertexInputState = &vertex_input,
        .pInputAssemblyState = &recipe.state.input_assembly,
        .pViewportState = &viewport,
        .pRasterizationState = &recipe.state.rasterization,
        .pMultisampleState = &recipe.state.multisample,
        .pDepthStencilState = &recipe.state.depth,
        .pColorBlendState = &blend,
        .pDynamicState = &dynamic,
        .layout = layout,
        .renderPass = target.render_pass,
        .subpass = 0,
    };
    VkPipeline pipeline = VK_NULL_HANDLE;
    FF_CHECK(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &info, nullptr, &pipeline));
    return {device, pipeline, vkDestroyPipeline};
}

} // namespace

FixedState plain_state() {
    const VkPipelineInputAssemblyStateCreateInfo input_assembly{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST,
    };

    const VkPipelineRasterizationStateCreateInfo rasterization{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
        .polygonMode = VK_POLYGON_MODE_FILL,
        .cullMode = VK_CULL_MODE_BACK_BIT,
        .frontFace = VK_FRONT_FACE_CLOCKWISE,
        .lineWidth = 1.0F, // Required, even with no lines in sight.
    };
    const VkPipelineMultisampleStateCreateInfo multisample{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
        .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT,
    };

    const VkPipelineColorBlendAttachmentState overwrite{
        .blendEnable = VK_FALSE,
        .colorWriteMask = VK_COLOR_COMPONENT_R_BIT | VK_COLOR_COMPONENT_G_BIT |
                          VK_COLOR_COMPONENT_B_BIT | VK_COLOR_COMPONENT_A_BIT,
    };

    const VkPipelineDepthStencilStateCreateInfo no_tests{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
    };
    return {input_assembly, rasterization, multisample, overwrite, no_tests};
}

Pipeline::Pipeline(const Device& device, const PipelineRecipe& recipe, const PipelineTarget& target)
    : format_{target.format},
      layout_{create_layout(device.handle(), recipe)},
      pipeline_{create_pipeline(device.handle(), recipe, target, layout())} {}

void Pipeline::bind(VkCommandBuffer commands, VkRect2D area) const {
    const VkViewport viewport{
        .x = static_cast<float>(area.offset.x),
        .y = static_cast<float>(area.offset.y),
        .width = static_cast<float>(area.extent.width),
        .height = static_cast<float>(area.extent.height),
        .minDepth = 0.0F,
        .maxDepth = 1.0F,
    };
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline_.handle());
    vkCmdSetViewport(commands, 0, 1, &viewport);
    vkCmdSetScissor(commands, 0, 1, &area);
}

} // namespace ff
