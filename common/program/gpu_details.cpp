#include "gpu_details.hpp"

#include "report.hpp"

namespace ff {
namespace {

template <typename Number>
std::string as_text(Number number) {
    return fmt::format("{}", number);
}

template <typename Number, size_t Count>
std::string as_text(const Number (&numbers)[Count]) {
    std::vector<std::string> words;
    for (const Number number : numbers) {
        words.push_back(as_text(number));
    }
    return join(words);
}

template <typename Value>
void show_limit(const char* name, const Value& value) {
    line(fmt::format("    {:<54} {}", name, as_text(value)));
}

} // namespace

std::vector<std::string> feature_names(const VkPhysicalDeviceFeatures& features) {
    // clang-format off
#define F(name) {#name, &VkPhysicalDeviceFeatures::name}
    static constexpr struct { const char* name; VkBool32 VkPhysicalDeviceFeatures::*member; } all[]{
        F(robustBufferAccess), F(fullDrawIndexUint32), F(imageCubeArray), F(independentBlend),
        F(geometryShader), F(tessellationShader), F(sampleRateShading), F(dualSrcBlend), F(logicOp),
        F(multiDrawIndirect), F(drawIndirectFirstInstance), F(depthClamp), F(depthBiasClamp),
        F(fillModeNonSolid), F(depthBounds), F(wideLines), F(largePoints), F(alphaToOne),
        F(multiViewport), F(samplerAnisotropy), F(textureCompressionETC2),
        F(textureCompressionASTC_LDR), F(textureCompressionBC), F(occlusionQueryPrecise),
        F(pipelineStatisticsQuery), F(vertexPipelineStoresAndAtomics), F(fragmentStoresAndAtomics),
        F(shaderTessellationAndGeometryPointSize), F(shaderImageGatherExtended),
        F(shaderStorageImageExtendedFormats), F(shaderStorageImageMultisample),
        F(shaderStorageImageReadWithoutFormat), F(shaderStorageImageWriteWithoutFormat),
        F(shaderUniformBufferArrayDynamicIndexing), F(shaderSampledImageArrayDynamicIndexing),
        F(shaderStorageBufferArrayDynamicIndexing), F(shaderStorageImageArrayDynamicIndexing),
        F(shaderClipDistance), F(shaderCullDistance), F(shaderFloat64), F(shaderInt64),
        F(shaderInt16), F(shaderResourceResidency), F(shaderResourceMinLod), F(sparseBinding),
        F(sparseResidencyBuffer), F(sparseResidencyImage2D), F(sparseResidencyImage3D),
        F(sparseResidency2Samples), F(sparseResidency4Samples), F(sparseResidency8Samples),
        F(sparseResidency16Samples), F(sparseResidencyAliased), F(variableMultisampleRate),
        F(inheritedQueries),
    };
    // clang-format on
    std::vector<std::string> names;
    for (const auto& feature : all) {
        if (features.*feature.member == VK_TRUE) {
            names.emplace_back(feature.name);
        }
    }
    return names;
}

void report_limits(const VkPhysicalDeviceLimits& limits) {
    // clang-format off
#define L(name) show_limit(#name, limits.name)
    L(maxImageDimension1D); L(maxImageDimension2D); L(maxImageDimension3D);
    L(maxImageDimensionCube); L(maxImageArrayLayers); L(maxTexelBufferElements);
    L(maxUniformBufferRange); L(maxStorageBufferRange); L(maxPushConstantsSize);
    L(maxMemoryAllocationCount); L(maxSamplerAllocationCount); L(bufferImageGranularity);
    L(sparseAddressSpaceSize); L(maxBoundDescriptorSets); L(maxPerStageDescriptorSamplers);
    L(maxPerStageDescriptorUniformBuffers); L(maxPerStageDescriptorStorageBuffers);
    L(maxPerStageDescriptorSampledImages); L(maxPerStageDescriptorStorageImages);
    L(maxPerStageDescriptorInputAttachments); L(maxPerStageResources); L(maxDescriptorSetSamplers);
    L(maxDescriptorSetUniformBuffers); L(maxDescriptorSetUniformBuffersDynamic);
    L(maxDescriptorSetStorageBuffers); L(maxDescriptorSetStorageBuffersDynamic);
    L(maxDescriptorSetSampledImages); L(maxDescriptorSetStorageImages);
    L(maxDescriptorSetInputAttachments); L(maxVertexInputAttributes); L(maxVertexInputBindings);
    L(maxVertexInputAttributeOffset); L(maxVertexInputBindingStride); L(maxVertexOutputComponents);
    L(maxTessellationGenerationLevel); L(maxTessellationPatchSize);
    L(maxTessellationControlPerVertexInputComponents);
    L(maxTessellationControlPerVertexOutputComponents);
    L(maxTessellationControlPerPatchOutputComponents);
    L(maxTessellationControlTotalOutputComponents); L(maxTessellationEvaluationInputComponents);
    L(maxTessellationEvaluationOutputComponents); L(maxGeometryShaderInvocations);
    L(maxGeometryInputComponents); L(maxGeometryOutputComponents); L(maxGeometryOutputVertices);
    L(maxGeometryTotalOutputComponents); L(maxFragmentInputComponents);
    L(maxFragmentOutputAttachments); L(maxFragmentDualSrcAttachments);
    L(maxFragmentCombinedOutputResources); L(maxComputeSharedMemorySize);
    L(maxComputeWorkGroupCount); L(maxComputeWorkGroupInvocations); L(maxComputeWorkGroupSize);
    L(subPixelPrecisionBits); L(subTexelPrecisionBits); L(mipmapPrecisionBits);
    L(maxDrawIndexedIndexValue); L(maxDrawIndirectCount); L(maxSamplerLodBias);
    L(maxSamplerAnisotropy); L(maxViewports); L(maxViewportDimensions); L(viewportBoundsRange);
    L(viewportSubPixelBits); L(minMemoryMapAlignment); L(minTexelBufferOffsetAlignment);
    L(minUniformBufferOffsetAlignment); L(minStorageBufferOffsetAlignment); L(minTexelOffset);
    L(maxTexelOffset); L(minTexelGatherOffset); L(maxTexelGatherOffset); L(minInterpolationOffset);
    L(maxInterpolationOffset); L(subPixelInterpolationOffsetBits); L(maxFramebufferWidth);
    L(maxFramebufferHeight); L(maxFramebufferLayers); L(framebufferColorSampleCounts);
    L(framebufferDepthSampleCounts); L(framebufferStencilSampleCounts);
    L(framebufferNoAttachmentsSampleCounts); L(maxColorAttachments);
    L(sampledImageColorSampleCounts); L(sampledImageIntegerSampleCounts);
    L(sampledImageDepthSampleCounts); L(sampledImageStencilSampleCounts);
    L(storageImageSampleCounts); L(maxSampleMaskWords); L(timestampComputeAndGraphics);
    L(timestampPeriod); L(maxClipDistances); L(maxCullDistances);
    L(maxCombinedClipAndCullDistances); L(discreteQueuePriorities); L(pointSizeRange);
    L(lineWidthRange); L(pointSizeGranularity); L(lineWidthGranularity); L(strictLines);
    L(standardSampleLocations); L(optimalBufferCopyOffsetAlignment);
    L(optimalBufferCopyRowPitchAlignment); L(nonCoherentAtomSize);
    // clang-format on
}

} // namespace ff
