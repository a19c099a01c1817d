// A GPU's limits. The figures are those of the specification's table "Required Limits".
#include "gpus.hpp"

namespace ff::sim {
namespace {

using Limits = VkPhysicalDeviceLimits;

constexpr struct {
    uint32_t Limits::*limit;
    uint32_t value;
} least_counts[]{
    {&Limits::maxImageDimension1D, 4096},
    {&Limits::maxImageDimension2D, 4096},
    {&Limits::maxImageDimension3D, 256},
    {&Limits::maxImageDimensionCube, 4096},
    {&Limits::maxImageArrayLayers, 256},
    {&Limits::maxTexelBufferElements, 65536},
    {&Limits::maxUniformBufferRange, 16384},
    {&Limits::maxStorageBufferRange, 1U << 27},
    {&Limits::maxPushConstantsSize, 128},
    {&Limits::maxMemoryAllocationCount, 4096},
    {&Limits::maxSamplerAllocationCount, 4000},
    {&Limits::maxBoundDescriptorSets, 4},
    {&Limits::maxPerStageDescriptorSamplers, 16},
    {&Limits::maxPerStageDescriptorUniformBuffers, 12},
    {&Limits::maxPerStageDescriptorStorageBuffers, 4},
    {&Limits::maxPerStageDescriptorSampledImages, 16},
    {&Limits::maxPerStageDescriptorStorageImages, 4},
    {&Limits::maxPerStageDescriptorInputAttachments, 4},
    {&Limits::maxPerStageResources, 128},
    {&Limits::maxDescriptorSetSamplers, 96},
    {&Limits::maxDescriptorSetUniformBuffers, 72},
    {&Limits::maxDescriptorSetUniformBuffersDynamic, 8},
    {&Limits::maxDescriptorSetStorageBuffers, 24},
    {&Limits::maxDescriptorSetStorageBuffersDynamic, 4},
    {&Limits::maxDescriptorSetSampledImages, 96},
    {&Limits::maxDescriptorSetStorageImages, 24},
    {&Limits::maxDescriptorSetInputAttachments, 4},
    {&Limits::maxVertexInputAttributes, 16},
    {&Limits::maxVertexInputBindings, 16},
    {&Limits::maxVertexInputAttributeOffset, 2047},
    {&Limits::maxVertexInputBindingStride, 2048},
    {&Limits::maxVertexOutputComponents, 64},
    {&Limits::maxTessellationGenerationLevel, 64},
    {&Limits::maxTessellationPatchSize, 32},
    {&Limits::maxTessellationControlPerVertexInputComponents, 64},
    {&Limits::maxTessellationControlPerVertexOutputComponents, 64},
    {&Limits::maxTessellationControlPerPatchOutputComponents, 120},
    {&Limits::maxTessellationControlTotalOutputComponents, 2048},
    {&Limits::maxTessellationEvaluationInputComponents, 64},
    {&Limits::maxTessellationEvaluationOutputComponents, 64},
    {&Limits::maxGeometryShaderInvocations, 32},
    {&Limits::maxGeometryInputComponents, 64},
    {&Limits::maxGeometryOutputComponents, 64},
    {&Limits::maxGeometryOutputVertices, 256},
    {&Limits::maxGeometryTotalOutputComponents, 1024},
    {&Limits::maxFragmentInputComponents, 64},
    {&Limits::maxFragmentOutputAttachments, 4},
    {&Limits::maxFragmentDualSrcAttachments, 1},
    {&Limits::maxFragmentCombinedOutputResources, 4},
    {&Limits::maxComputeSharedMemorySize, 16384},
    {&Limits::maxComputeWorkGroupInvocations, 128},
    {&Limits::subPixelPrecisionBits, 4},
    {&Limits::subTexelPrecisionBits, 4},
    {&Limits::mipmapPrecisionBits, 4},
    {&Limits::maxDrawIndirectCount, 65535},
    {&Limits::maxViewports, 16},
    {&Limits::viewportSubPixelBits, 0},
    {&Limits::maxTexelOffset, 7},
    {&Limits::maxTexelGatherOffset, 7},
    {&Limits::subPixelInterpolationOffsetBits, 4},
    {&Limits::maxFramebufferWidth, 4096},
    {&Limits::maxFramebufferHeight, 4096},
    {&Limits::maxFramebufferLayers, 256},
    {&Limits::maxColorAttachments, 4},
    {&Limits::maxSampleMaskWords, 1},
    {&Limits::maxClipDistances, 8},
    {&Limits::maxCullDistances, 8},
    {&Limits::maxCombinedClipAndCullDistances, 8},
    {&Limits::discreteQueuePriorities, 2},
};

// Neither ever gives more than the driver has.
template <typename Number>
void at_most(Number& limit, double value) {
    limit = static_cast<double>(limit) > value ? static_cast<Number>(value) : limit;
}

template <typename Number>
void at_least(Number& limit, double value) {
    limit = static_cast<double>(limit) < value ? static_cast<Number>(value) : limit;
}

void make_least(Limits& limits) {
    for (const auto& [limit, value] : least_counts) {
        at_most(limits.*limit, value);
    }
    for (int axis = 0; axis < 3; ++axis) {
        at_most(limits.maxComputeWorkGroupCount[axis], 65535);
        at_most(limits.maxComputeWorkGroupSize[axis], axis < 2 ? 128 : 64);
    }
    at_most(limits.sparseAddressSpaceSize, 1U << 31);
    at_most(limits.maxSamplerLodBias, 2);
    at_most(limits.maxSamplerAnisotropy, 16);
    at_most(limits.maxViewportDimensions[0], 4096);
    at_most(limits.maxViewportDimensions[1], 4096);
    at_least(limits.viewportBoundsRange[0], -8192);
    at_most(limits.viewportBoundsRange[1], 8191);
    at_least(limits.minTexelOffset, -8);
    at_least(limits.minTexelGatherOffset, -8);
    at_least(limits.minInterpolationOffset, -0.5);
    at_most(limits.maxInterpolationOffset, 0.4375);
    at_least(limits.pointSizeRange[0], 1);
    at_most(limits.pointSizeRange[1], 63);
    at_least(limits.lineWidthRange[0], 1);
    at_most(limits.lineWidthRange[1], 7);
    limits.pointSizeGranularity = limits.lineWidthGranularity = 1;

    for (VkSampleCountFlags* counts :
         {&limits.framebufferColorSampleCounts, &limits.framebufferDepthSampleCounts,
          &limits.framebufferStencilSampleCounts, &limits.framebufferNoAttachmentsSampleCounts,
          &limits.sampledImageColorSampleCounts, &limits.sampledImageDepthSampleCounts,
          &limits.sampledImageStencilSampleCounts, &limits.storageImageSampleCounts}) {
        *counts &= least_sample_counts;
    }
    limits.sampledImageIntegerSampleCounts = VK_SAMPLE_COUNT_1_BIT;

    limits.minMemoryMapAlignment = 64; // Here it is a smaller one that promises less.
    limits.minTexelBufferOffsetAlignment = limits.minUniformBufferOffsetAlignment =
        limits.minStorageBufferOffsetAlignment = limits.nonCoherentAtomSize = most_alignment;
    limits.bufferImageGranularity = 131072;
}

// The limits that go with a feature, and that a program can pass without enabling it.
void make_featureless(Limits& limits) {
    limits.maxDrawIndexedIndexValue = (1U << 24) - 1;
    limits.maxDrawIndirectCount = limits.maxViewports = 1;
    limits.maxSamplerAnisotropy = 1;
    limits.pointSizeRange[0] = limits.pointSizeRange[1] = 1;
    limits.lineWidthRange[0] = limits.lineWidthRange[1] = 1;
    limits.pointSizeGranularity = limits.lineWidthGranularity = 0;
    limits.timestampComputeAndGraphics = VK_FALSE;
}

} // namespace

void change_limits(VkPhysicalDeviceLimits& limits) {
    const GpuTraits& traits = machine().gpu;
    if (traits.least_limits) {
        make_least(limits);
    }
    if (traits.no_features) {
        make_featureless(limits);
    }
    if (traits.timestamp_period != 0) {
        limits.timestampPeriod = traits.timestamp_period;
    }
}

#define PROPERTIES(Name, TYPE)                                                                     \
    find_in_chain<VkPhysicalDevice##Name##Properties>(                                             \
        chain, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_##TYPE##_PROPERTIES)

// The sizes and alignments of memory that later versions added, each in both of its places.
void change_newer_limits(void* chain) {
    if (!machine().gpu.least_limits) {
        return;
    }
    const auto allocations = [](auto* found) {
        if (found) {
            at_most(found->maxPerSetDescriptors, 1024);
            at_most(found->maxMemoryAllocationSize, 1U << 30);
        }
    };
    const auto buffers = [](auto* found) {
        if (found) {
            at_most(found->maxBufferSize, 1U << 30);
        }
    };
    const auto texels = [](auto* found) {
        if (found) {
            found->storageTexelBufferOffsetAlignmentBytes = most_alignment;
            found->uniformTexelBufferOffsetAlignmentBytes = most_alignment;
            found->storageTexelBufferOffsetSingleTexelAlignment = VK_FALSE;
            found->uniformTexelBufferOffsetSingleTexelAlignment = VK_FALSE;
        }
    };
    allocations(PROPERTIES(Vulkan11, VULKAN_1_1));
    allocations(PROPERTIES(Maintenance3, MAINTENANCE_3));
    buffers(PROPERTIES(Vulkan13, VULKAN_1_3));
    buffers(PROPERTIES(Maintenance4, MAINTENANCE_4));
    texels(PROPERTIES(Vulkan13, VULKAN_1_3));
    texels(PROPERTIES(TexelBufferAlignment, TEXEL_BUFFER_ALIGNMENT));
}

} // namespace ff::sim
