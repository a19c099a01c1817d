#include "pipeline.hpp"

std::filesystem::path program_folder;

VkShaderModule load_shader(const std::string& name) {
    std::ifstream file(program_folder / name, std::ios::binary | std::ios::ate);
    const std::streamsize size = file.tellg(); // "ate" opened it at the end.
    if (size <= 0 || size % 4 != 0) {
        fail(name + " is not beside the program, or is not SPIR-V. Compile the shaders.");
    }
    std::vector<uint32_t> words(static_cast<size_t>(size) / 4);
    if (!file.seekg(0).read(reinterpret_cast<char*>(words.data()), size)) {
        fail(name + " could not be read");
    }
    const VkShaderModuleCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
        .codeSize = 4 * words.size(), // In bytes, although pCode points to words.
        .pCode = words.data(),
    };
    VkShaderModule shader = VK_NULL_HANDLE;
    check(vkCreateShaderModule(device, &info, nullptr, &shader), "creating a shader module");
    std::cout << "Loaded " << name << ", " << size << " bytes\n";
    return shader;
}

VkPipelineLayout create_pipeline_layout(const std::vector<VkDescriptorSetLayout>& sets,
                                        const std::vector<VkPushConstantRange>& pushed) {
    const VkPipelineLayoutCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
        .setLayoutCount = static_cast<uint32_t>(sets.size()),
        .pSetLayouts = sets.data(),
        .pushConstantRangeCount = static_cast<uint32_t>(pushed.size()),
        .pPushConstantRanges = pushed.data(),
    };
    VkPipelineLayout layout = VK_NULL_HANDLE;
    check(vkCreatePipelineLayout(device, &info, nullptr, &layout), "creating a layout");
    at_exit.push_back([=] { vkDestroyPipelineLayout(device, layout, nullptr); });
    return layout;
}

VkPipeline create_pipeline(const PipelineRecipe& recipe) {
    VkShaderModule vertex_shader = load_shader(recipe.vertex_shader + ".spv");
    VkShaderModule fragment_shader = load_shader(recipe.fragment_shader + ".spv");
    const VkPipelineShaderStageCreateInfo stages[]{
        {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
         .stage = VK_SHADER_STAGE_VERTEX_BIT,
         .module = vertex_shader,
         .pName = "main"},
        {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
         .stage = VK_SHADER_STAGE_FRAGMENT_BIT,
         .module = fragment_shader,
         .pName = "main"},
    };
    const VkPipelineVertexInputStateCreateInfo vertex_input{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        .vertexBindingDescriptionCount = static_cast<uint32_t>(recipe.bindings.size()),
        .pVertexBindingDescriptions = recipe.bindings.data(),
        .vertexAttributeDescriptionCount = static_cast<uint32_t>(recipe.attributes.size()),
        .pVertexAttributeDescriptions = recipe.attributes.data(),
    };
    const VkPipelineInputAssemblyStateCreateInfo input_assembly{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST,
    };
    const VkPipelineViewportStateCreateInfo viewport{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
        .viewportCount = 1,
        .scissorCount = 1,
    };
    const VkDynamicState set_later[]{VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR,
                                     VK_DYNAMIC_STATE_CULL_MODE, VK_DYNAMIC_STATE_FRONT_FACE};
    const VkPipelineDynamicStateCreateInfo dynamic{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
        .dynamicStateCount = 4,
        .pDynamicStates = set_later,
    };
    const VkPipelineRasterizationStateCreateInfo rasterization{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
        .polygonMode = VK_POLYGON_MODE_FILL,
        .depthBiasEnable = recipe.constant_bias != 0 || recipe.slope_bias != 0,
        .depthBiasConstantFactor = recipe.constant_bias,
        .depthBiasSlopeFactor = recipe.slope_bias,
        .lineWidth = 1.0F, // Required, even with no lines in sight.
    };
    const VkPipelineMultisampleStateCreateInfo multisample{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
        .rasterizationSamples = recipe.samples,
    };
    const VkPipelineDepthStencilStateCreateInfo depth{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        .depthTestEnable = VK_TRUE,
        .depthWriteEnable = !recipe.blended,           // Glass can be hidden, but it hides nothing.
        .depthCompareOp = VK_COMPARE_OP_LESS_OR_EQUAL, // The sky is at 1, as is the clear.
    };
    const VkPipelineColorBlendAttachmentState mixing{
        .blendEnable = recipe.blended,
        .srcColorBlendFactor = VK_BLEND_FACTOR_SRC_ALPHA,
        .dstColorBlendFactor = recipe.behind,
        .colorBlendOp = VK_BLEND_OP_ADD,
        .srcAlphaBlendFactor = VK_BLEND_FACTOR_ZERO, // The image's own alpha stays as it is.
        .dstAlphaBlendFactor = VK_BLEND_FACTOR_ONE,
        .alphaBlendOp = VK_BLEND_OP_ADD,
        .colorWriteMask = VK_COLOR_COMPONENT_R_BIT | VK_COLOR_COMPONENT_G_BIT |
                          VK_COLOR_COMPONENT_B_BIT | VK_COLOR_COMPONENT_A_BIT,
    };
    const VkPipelineColorBlendStateCreateInfo blend{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        .attachmentCount = recipe.color_count,
        .pAttachments = &mixing,
    };
    const VkPipelineRenderingCreateInfo formats{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
        .colorAttachmentCount = recipe.color_count,
        .pColorAttachmentFormats = &recipe.color_format,
        .depthAttachmentFormat = recipe.depth_format,
    };
    const VkGraphicsPipelineCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &formats,
        .stageCount = 2,
        .pStages = stages,
        .pVertexInputState = &vertex_input,
        .pInputAssemblyState = &input_assembly,
        .pViewportState = &viewport,
        .pRasterizationState = &rasterization,
        .pMultisampleState = &multisample,
        .pDepthStencilState = &depth,
        .pColorBlendState = &blend,
        .pDynamicState = &dynamic,
        .layout = recipe.layout,
    };
    VkPipeline made = VK_NULL_HANDLE;
    check(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &info, nullptr, &made),
          "creating a pipeline");
    at_exit.push_back([=] { vkDestroyPipeline(device, made, nullptr); });
    // Done with the modules.
    vkDestroyShaderModule(device, fragment_shader, nullptr);
    vkDestroyShaderModule(device, vertex_shader, nullptr);
    return made;
}

VkPipeline create_compute_pipeline(const std::string& shader_name, VkPipelineLayout layout) {
    VkShaderModule shader = load_shader(shader_name + ".spv");
    const VkComputePipelineCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                  .stage = VK_SHADER_STAGE_COMPUTE_BIT,
                  .module = shader,
                  .pName = "main"},
        .layout = layout,
    };
    VkPipeline made = VK_NULL_HANDLE;
    check(vkCreateComputePipelines(device, VK_NULL_HANDLE, 1, &info, nullptr, &made),
          "creating a compute pipeline");
    at_exit.push_back([=] { vkDestroyPipeline(device, made, nullptr); });
    vkDestroyShaderModule(device, shader, nullptr);
    return made;
}

void draw_fullscreen(VkCommandBuffer commands, VkPipeline pipeline) {
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdSetCullMode(commands, VK_CULL_MODE_NONE);
    vkCmdSetFrontFace(commands, VK_FRONT_FACE_CLOCKWISE);
    vkCmdDraw(commands, 3, 1, 0, 0);
}
