#include "pipelines.hpp"

namespace ff::sim {
namespace {

using Modules = std::map<VkShaderModule, Accesses>;

// The few numbers that we need from the SPIR-V specification.
// clang-format off
enum Spirv : uint32_t {
    header_words = 5, decoration_binding = 33, decoration_set = 34,
    op_function_call = 57, op_load = 61, op_store = 62, op_copy_memory = 63,
    op_access_chain = 65, op_in_bounds_access_chain = 66, op_decorate = 71,
    op_atomic_load = 227, op_atomic_store = 228, op_atomic_exchange = 229, op_atomic_xor = 242,
};
// clang-format on

// Follows each pointer back to its descriptor, to see which are loaded from and stored to.
Accesses accesses_of(const VkShaderModuleCreateInfo& info) {
    const std::span<const uint32_t> code{info.pCode, info.codeSize / 4};
    std::map<uint32_t, std::pair<uint32_t, uint32_t>> descriptors; // By the pointer's ID.
    Accesses accesses;
    const auto note = [&](uint32_t pointer, bool reads, bool writes) {
        if (const auto* descriptor = known(descriptors, pointer)) {
            accesses[*descriptor].reads |= reads;
            accesses[*descriptor].writes |= writes;
        }
    };
    for (size_t at = header_words, length = 0; at < code.size(); at += length) {
        length = code[at] >> 16;
        if (length == 0 || length > code.size() - at) {
            return {}; // Validation has said that this is no shader.
        }
        const uint32_t op = code[at] & 0xFFFF;
        const auto word = [&](size_t index) { return index < length ? code[at + index] : 0; };
        if (op == op_decorate && word(2) == decoration_set) {
            descriptors[word(1)].first = word(3);
        } else if (op == op_decorate && word(2) == decoration_binding) {
            descriptors[word(1)].second = word(3);
        } else if (op == op_access_chain || op == op_in_bounds_access_chain) {
            if (const auto* descriptor = known(descriptors, word(3))) {
                descriptors[word(2)] = *descriptor;
            }
        } else if (op == op_load || op == op_atomic_load) {
            note(word(3), true, false);
        } else if (op == op_store || op == op_atomic_store || op == op_copy_memory) {
            note(word(1), false, true);
        } else if (op >= op_atomic_exchange && op <= op_atomic_xor) {
            note(word(3), true, true);
        } else if (op == op_function_call) {
            for (size_t argument = 4; argument < length; ++argument) {
                note(word(argument), true, true);
            }
        }
    }
    return accesses;
}

void add_stage(Pipeline& pipeline, const VkPipelineShaderStageCreateInfo& stage) {
    const auto* inline_code = find_in_chain<VkShaderModuleCreateInfo>(
        stage.pNext, VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO);
    for (const auto& [descriptor, access] :
         inline_code ? accesses_of(*inline_code) : global<Modules>()[stage.module]) {
        pipeline.accesses[descriptor].reads |= access.reads;
        pipeline.accesses[descriptor].writes |= access.writes;
    }
}

DepthState depth_state_of(const VkGraphicsPipelineCreateInfo& info) {
    const auto is_dynamic = [&](VkDynamicState state) {
        const auto* dynamic = info.pDynamicState;
        return dynamic && std::count(dynamic->pDynamicStates,
                                     dynamic->pDynamicStates + dynamic->dynamicStateCount, state);
    };
    const auto* formats = find_in_chain<VkPipelineRenderingCreateInfo>(
        info.pNext, VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO);
    const bool attached =
        info.renderPass != VK_NULL_HANDLE
            ? has_depth(info.renderPass, info.subpass)
            : formats && (formats->depthAttachmentFormat || formats->stencilAttachmentFormat);
    // Where the specification says that the pointer is ignored, it may point anywhere.
    if (!attached || !info.pRasterizationState ||
        info.pRasterizationState->rasterizerDiscardEnable) {
        return {};
    }
    const auto given = info.pDepthStencilState ? *info.pDepthStencilState
                                               : VkPipelineDepthStencilStateCreateInfo{};
    DepthState state;
    if (!is_dynamic(VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE)) {
        state.tests = given.depthTestEnable != VK_FALSE;
    }
    if (!is_dynamic(VK_DYNAMIC_STATE_DEPTH_COMPARE_OP)) {
        state.compare = given.depthCompareOp;
    }
    if (!is_dynamic(VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE)) {
        state.tests_stencil = given.stencilTestEnable != VK_FALSE;
    }
    return state;
}

Pipeline describe_pipeline(const VkGraphicsPipelineCreateInfo& info) {
    Pipeline pipeline;
    // One that is made in parts is not followed.
    for (const VkStructureType type : {VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_LIBRARY_CREATE_INFO_EXT,
                                       VK_STRUCTURE_TYPE_PIPELINE_LIBRARY_CREATE_INFO_KHR}) {
        if (find_in_chain<VkBaseInStructure>(info.pNext, type)) {
            return pipeline;
        }
    }
    for (const auto& stage : std::span{info.pStages, info.stageCount}) {
        add_stage(pipeline, stage);
    }
    pipeline.depth = depth_state_of(info);
    return pipeline;
}

Pipeline describe_pipeline(const VkComputePipelineCreateInfo& info) {
    Pipeline pipeline;
    add_stage(pipeline, info.stage);
    return pipeline;
}

constexpr auto note_pipelines = [](auto, auto, uint32_t count, auto infos, auto, auto handles) {
    for (uint32_t index = 0; index < count; ++index) {
        global<Pipelines>()[handles[index]] =
            std::make_shared<Pipeline>(describe_pipeline(infos[index]));
    }
};

} // namespace

Hooks pipeline_watchers() {
    return {ON_SUCCESS(vkCreateShaderModule,
                       [](auto, auto info, auto, auto shader) {
                           global<Modules>()[*shader] = accesses_of(*info);
                       }),
            ON_SUCCESS(vkCreateGraphicsPipelines, note_pipelines),
            ON_SUCCESS(vkCreateComputePipelines, note_pipelines),
            BEFORE(vkDestroyShaderModule, forget<Modules>),
            BEFORE(vkDestroyPipeline, forget<Pipelines>)};
}

} // namespace ff::sim
