#pragma once

#include "pass.hpp"

extern std::filesystem::path program_folder;

// What differs from one pipeline to the next.
struct PipelineRecipe {
    std::string vertex_shader;
    std::string fragment_shader;
    std::vector<VkVertexInputBindingDescription> bindings;
    std::vector<VkVertexInputAttributeDescription> attributes;
    VkPipelineLayout layout;
    bool blended = false;
    VkBlendFactor behind = VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA; // How much of the old colour stays.
    uint32_t color_count = 1;
    VkFormat color_format = hdr_format;
    VkFormat depth_format = choose_depth_format();
    VkSampleCountFlagBits samples = pass_samples;
    float constant_bias = 0; // In the depth format's smallest steps.
    float slope_bias = 0;    // In texels' worth of slope.
};

VkPipelineLayout create_pipeline_layout(const std::vector<VkDescriptorSetLayout>& sets,
                                        const std::vector<VkPushConstantRange>& pushed);
VkPipeline create_pipeline(const PipelineRecipe& recipe);
void draw_fullscreen(VkCommandBuffer commands, VkPipeline pipeline); // With fullscreen.vert.
VkPipeline create_compute_pipeline(const std::string& shader_name, VkPipelineLayout layout);
