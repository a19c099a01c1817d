// Optional features: hiding them, and refusing a device that enables one regardless.
#include "findings.hpp"
#include "gpus.hpp"

#include <cstddef>

namespace ff::sim {
namespace {

// A structure of features is a row of VkBool32. These are its optional ones, in bytes.
struct Optional {
    VkStructureType type;
    size_t first;
    size_t last;
    const char* structure;
};

#define OPTIONAL_IN(TYPE, Name, first, last)                                                       \
    Optional {                                                                                     \
        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_##TYPE##_FEATURES,                                       \
            offsetof(VkPhysicalDevice##Name##Features, first),                                     \
            offsetof(VkPhysicalDevice##Name##Features, last), "VkPhysicalDevice" #Name "Features"  \
    }

// All that Vulkan 1.1 to 1.3 added and 1.3 does not require. Each can be asked for in two ways.
// clang-format off
constexpr Optional newer_features[]{
    OPTIONAL_IN(VULKAN_1_1, Vulkan11, storageBuffer16BitAccess, storageInputOutput16),
    OPTIONAL_IN(VULKAN_1_1, Vulkan11, multiviewGeometryShader, shaderDrawParameters),
    OPTIONAL_IN(VULKAN_1_2, Vulkan12, samplerMirrorClampToEdge, scalarBlockLayout),
    OPTIONAL_IN(VULKAN_1_2, Vulkan12, bufferDeviceAddressCaptureReplay,
                bufferDeviceAddressMultiDevice),
    OPTIONAL_IN(VULKAN_1_2, Vulkan12, vulkanMemoryModelAvailabilityVisibilityChains,
                shaderOutputLayer),
    OPTIONAL_IN(VULKAN_1_3, Vulkan13, descriptorBindingInlineUniformBlockUpdateAfterBind,
                descriptorBindingInlineUniformBlockUpdateAfterBind),
    OPTIONAL_IN(VULKAN_1_3, Vulkan13, textureCompressionASTC_HDR, textureCompressionASTC_HDR),

    OPTIONAL_IN(16BIT_STORAGE, 16BitStorage, storageBuffer16BitAccess, storageInputOutput16),
    OPTIONAL_IN(MULTIVIEW, Multiview, multiviewGeometryShader, multiviewTessellationShader),
    OPTIONAL_IN(VARIABLE_POINTERS, VariablePointers, variablePointersStorageBuffer,
                variablePointers),
    OPTIONAL_IN(PROTECTED_MEMORY, ProtectedMemory, protectedMemory, protectedMemory),
    OPTIONAL_IN(SAMPLER_YCBCR_CONVERSION, SamplerYcbcrConversion, samplerYcbcrConversion,
                samplerYcbcrConversion),
    OPTIONAL_IN(SHADER_DRAW_PARAMETERS, ShaderDrawParameters, shaderDrawParameters,
                shaderDrawParameters),
    OPTIONAL_IN(8BIT_STORAGE, 8BitStorage, storageBuffer8BitAccess, storagePushConstant8),
    OPTIONAL_IN(SHADER_ATOMIC_INT64, ShaderAtomicInt64, shaderBufferInt64Atomics,
                shaderSharedInt64Atomics),
    OPTIONAL_IN(SHADER_FLOAT16_INT8, ShaderFloat16Int8, shaderFloat16, shaderInt8),
    OPTIONAL_IN(DESCRIPTOR_INDEXING, DescriptorIndexing, shaderInputAttachmentArrayDynamicIndexing,
                runtimeDescriptorArray),
    OPTIONAL_IN(SCALAR_BLOCK_LAYOUT, ScalarBlockLayout, scalarBlockLayout, scalarBlockLayout),
    OPTIONAL_IN(BUFFER_DEVICE_ADDRESS, BufferDeviceAddress, bufferDeviceAddressCaptureReplay,
                bufferDeviceAddressMultiDevice),
    OPTIONAL_IN(VULKAN_MEMORY_MODEL, VulkanMemoryModel,
                vulkanMemoryModelAvailabilityVisibilityChains,
                vulkanMemoryModelAvailabilityVisibilityChains),
    OPTIONAL_IN(INLINE_UNIFORM_BLOCK, InlineUniformBlock,
                descriptorBindingInlineUniformBlockUpdateAfterBind,
                descriptorBindingInlineUniformBlockUpdateAfterBind),
    OPTIONAL_IN(TEXTURE_COMPRESSION_ASTC_HDR, TextureCompressionASTCHDR,
                textureCompressionASTC_HDR, textureCompressionASTC_HDR),
};
// clang-format on

VkBool32& feature_at(const void* structure, size_t offset) {
    return static_cast<VkBool32*>(const_cast<void*>(structure))[offset / sizeof(VkBool32)];
}

VKAPI_ATTR void VKAPI_CALL GetPhysicalDeviceFeatures(VkPhysicalDevice gpu,
                                                     VkPhysicalDeviceFeatures* features) {
    NEXT(gpu, vkGetPhysicalDeviceFeatures)(real(gpu), features);
    if (machine().gpu.no_features) {
        // Every GPU has one family of compressed textures. Keep a phone's, if there is a choice.
        const VkPhysicalDeviceFeatures all = *features;
        *features = {.robustBufferAccess = all.robustBufferAccess};
        if (all.textureCompressionETC2 == VK_TRUE) {
            features->textureCompressionETC2 = VK_TRUE;
        } else {
            features->textureCompressionBC = all.textureCompressionBC;
        }
    }
    if (machine().gpu.depth_bits != 0) {
        features->shaderStorageImageExtendedFormats = VK_FALSE; // It promises more formats.
    }
}

VKAPI_ATTR void VKAPI_CALL GetPhysicalDeviceFeatures2(VkPhysicalDevice gpu,
                                                      VkPhysicalDeviceFeatures2* features) {
    if (auto* subset = find_in_chain<VkPhysicalDevicePortabilitySubsetFeaturesKHR>(
            features, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR)) {
        *subset = {.sType = subset->sType,
                   .pNext = subset->pNext,
                   .constantAlphaColorBlendFactors = VK_TRUE,
                   .events = VK_TRUE,
                   .imageViewFormatReinterpretation = VK_TRUE,
                   .imageViewFormatSwizzle = VK_TRUE,
                   .mutableComparisonSamplers = VK_TRUE,
                   .separateStencilMaskRef = VK_TRUE};
    }
    NEXT(gpu, vkGetPhysicalDeviceFeatures2)(real(gpu), features);
    GetPhysicalDeviceFeatures(gpu, &features->features);
    for (const Optional& optional : newer_features) {
        const void* found = find_in_chain<VkBaseInStructure>(features, optional.type);
        for (size_t at = optional.first; found && at <= optional.last; at += sizeof(VkBool32)) {
            feature_at(found, at) &= machine().gpu.no_features ? VK_FALSE : VK_TRUE;
        }
    }
}

// Vulkan 1.0's features, in their order, so that a complaint can name one.
// clang-format off
constexpr const char* feature_names[]{
    "robustBufferAccess", "fullDrawIndexUint32", "imageCubeArray", "independentBlend",
    "geometryShader", "tessellationShader", "sampleRateShading", "dualSrcBlend", "logicOp",
    "multiDrawIndirect", "drawIndirectFirstInstance", "depthClamp", "depthBiasClamp",
    "fillModeNonSolid", "depthBounds", "wideLines", "largePoints", "alphaToOne", "multiViewport",
    "samplerAnisotropy", "textureCompressionETC2", "textureCompressionASTC_LDR",
    "textureCompressionBC", "occlusionQueryPrecise", "pipelineStatisticsQuery",
    "vertexPipelineStoresAndAtomics", "fragmentStoresAndAtomics",
    "shaderTessellationAndGeometryPointSize", "shaderImageGatherExtended",
    "shaderStorageImageExtendedFormats", "shaderStorageImageMultisample",
    "shaderStorageImageReadWithoutFormat", "shaderStorageImageWriteWithoutFormat",
    "shaderUniformBufferArrayDynamicIndexing", "shaderSampledImageArrayDynamicIndexing",
    "shaderStorageBufferArrayDynamicIndexing", "shaderStorageImageArrayDynamicIndexing",
    "shaderClipDistance", "shaderCullDistance", "shaderFloat64", "shaderInt64", "shaderInt16",
    "shaderResourceResidency", "shaderResourceMinLod", "sparseBinding", "sparseResidencyBuffer",
    "sparseResidencyImage2D", "sparseResidencyImage3D", "sparseResidency2Samples",
    "sparseResidency4Samples", "sparseResidency8Samples", "sparseResidency16Samples",
    "sparseResidencyAliased", "variableMultisampleRate", "inheritedQueries",
};
// clang-format on

bool refuse(VkPhysicalDevice gpu, const char* prefix, const char* name) {
    const Lock lock;
    report(gpu, "SIMULATOR-feature-not-present",
           std::string{"vkCreateDevice enables "} + prefix + name +
               ", which this GPU lacks. Ask vkGetPhysicalDeviceFeatures first, and do without it "
               "or say that it is needed.");
    return false;
}

} // namespace

bool has_features(VkPhysicalDevice gpu, const VkDeviceCreateInfo& info) {
    const auto* chained = find_in_chain<VkPhysicalDeviceFeatures2>(
        info.pNext, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2);
    const VkPhysicalDeviceFeatures* wanted = chained ? &chained->features : info.pEnabledFeatures;
    VkPhysicalDeviceFeatures offered{};
    GetPhysicalDeviceFeatures(gpu, &offered);
    for (size_t at = 0; wanted && at < sizeof offered; at += sizeof(VkBool32)) {
        if (feature_at(wanted, at) != VK_FALSE && feature_at(&offered, at) == VK_FALSE) {
            return refuse(gpu, "", feature_names[at / sizeof(VkBool32)]);
        }
    }
    for (const Optional& optional : newer_features) {
        const void* found = find_in_chain<VkBaseInStructure>(info.pNext, optional.type);
        for (size_t at = optional.first; found && at <= optional.last; at += sizeof(VkBool32)) {
            if (machine().gpu.no_features && feature_at(found, at) != VK_FALSE) {
                return refuse(gpu, "an optional member of ", optional.structure);
            }
        }
    }
    return true;
}

Hooks feature_hooks() {
    return {HOOK(GetPhysicalDeviceFeatures), HOOK(GetPhysicalDeviceFeatures2)};
}

} // namespace ff::sim
