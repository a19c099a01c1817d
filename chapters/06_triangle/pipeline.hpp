#pragma once

#include "device.hpp"

#include <span>

namespace ff {

// [fixed-state]
// The settings of the stages that run no shader.
struct FixedState {
    VkPipelineInputAssemblyStateCreateInfo input_assembly;
    VkPipelineRasterizationStateCreateInfo rasterization;
    VkPipelineMultisampleStateCreateInfo multisample;
    VkPipelineColorBlendAttachmentState blend;
    VkPipelineDepthStencilStateCreateInfo depth;
};

// Filled, clockwise triangles, each of which paints over whatever is there.
FixedState plain_state();

// [recipe]
// The parts of a pipeline that depend on what is drawn.
struct PipelineRecipe {
    std::span<const uint32_t> vertex_shader; // SPIR-V.
    std::span<const uint32_t> fragment_shader;

    // What the shaders are fed. Empty for shaders that need nothing.
    std::vector<VkVertexInputBindingDescription> bindings;
    std::vector<VkVertexInputAttributeDescription> attributes;
    std::vector<VkPushConstantRange> push_constants;
    std::vector<VkDescriptorSetLayout> set_layouts{};

    FixedState state = plain_state();
    std::vector<VkDynamicState> dynamic_states{}; // Besides the viewport and the scissor.
};

// The parts that depend on what it is drawn into.
struct PipelineTarget {
    VkFormat format = VK_FORMAT_UNDEFINED;
    VkRenderPass render_pass = VK_NULL_HANDLE;
    const void* next = nullptr; // For the create info's pNext.
};
// [end]

// Shaders and fixed state, compiled together for one format. It works at any size.
class Pipeline {
public:
    Pipeline(const Device& device, const PipelineRecipe& recipe, const PipelineTarget& target);

    VkPipelineLayout layout() const { return layout_.handle(); }
    VkFormat format() const { return format_; }

    // Later draws use this pipeline, and land in `area` of the image.
    void bind(VkCommandBuffer commands, VkRect2D area) const;

private:
    VkFormat format_;
    Owned<VkPipelineLayout> layout_;
    Owned<VkPipeline> pipeline_;
};

} // namespace ff
