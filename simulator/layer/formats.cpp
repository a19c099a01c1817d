// What can be done with each format, on a GPU that offers only what the specification's section
// "Required Format Support" makes it.
#include "gpus.hpp"

namespace ff::sim {
namespace {

using Abilities = VkFormatFeatureFlags2;

// With each come the abilities that a feature or a later version ties to it.
constexpr Abilities sampled =
    VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT | VK_FORMAT_FEATURE_2_BLIT_SRC_BIT |
    VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT | VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT |
    VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_MINMAX_BIT |
    VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT;
constexpr Abilities filtered = sampled | VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
constexpr Abilities storage = VK_FORMAT_FEATURE_2_STORAGE_IMAGE_BIT |
                              VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT |
                              VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT;
constexpr Abilities atomic = VK_FORMAT_FEATURE_2_STORAGE_IMAGE_ATOMIC_BIT |
                             VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_ATOMIC_BIT;
constexpr Abilities drawn =
    VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT | VK_FORMAT_FEATURE_2_BLIT_DST_BIT;
constexpr Abilities blended = drawn | VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BLEND_BIT;
constexpr Abilities depth_tested = VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT;
constexpr Abilities vertex = VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT;
constexpr Abilities texel_buffer = VK_FORMAT_FEATURE_2_UNIFORM_TEXEL_BUFFER_BIT;
constexpr Abilities storage_texels = VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_BIT;

// A GPU draws to one of each pair of depth formats. If the driver lacks ours, the other stays.
Abilities one_of(VkPhysicalDevice gpu, VkFormat format, VkFormat d24, VkFormat d32) {
    const VkFormat wish = machine().gpu.depth_bits == 24 ? d24 : d32;
    VkFormatProperties actual{};
    NEXT(gpu, vkGetPhysicalDeviceFormatProperties)(real(gpu), wish, &actual);
    return format == wish || (actual.optimalTilingFeatures & depth_tested) == 0 ? depth_tested : 0;
}

// For optimal tiling and for buffers. Nothing is required of linear tiling.
// clang-format off
Abilities required_of(VkPhysicalDevice gpu, VkFormat format) {
    switch (format) {
    case VK_FORMAT_B4G4R4A4_UNORM_PACK16: case VK_FORMAT_E5B9G9R9_UFLOAT_PACK32:
        return filtered;
    case VK_FORMAT_R5G6B5_UNORM_PACK16: case VK_FORMAT_A1R5G5B5_UNORM_PACK16:
    case VK_FORMAT_R8G8B8A8_SRGB: case VK_FORMAT_B8G8R8A8_SRGB: case VK_FORMAT_A8B8G8R8_SRGB_PACK32:
        return filtered | blended;
    case VK_FORMAT_R8_UNORM: case VK_FORMAT_R8G8_UNORM: case VK_FORMAT_B8G8R8A8_UNORM:
    case VK_FORMAT_A2B10G10R10_UNORM_PACK32: case VK_FORMAT_R16_SFLOAT:
    case VK_FORMAT_R16G16_SFLOAT:
        return filtered | blended | vertex | texel_buffer;
    case VK_FORMAT_R8_SNORM: case VK_FORMAT_R8G8_SNORM:
        return filtered | vertex | texel_buffer;
    case VK_FORMAT_R8_UINT: case VK_FORMAT_R8_SINT: case VK_FORMAT_R8G8_UINT:
    case VK_FORMAT_R8G8_SINT: case VK_FORMAT_R16_UINT: case VK_FORMAT_R16_SINT:
    case VK_FORMAT_R16G16_UINT: case VK_FORMAT_R16G16_SINT:
        return sampled | drawn | vertex | texel_buffer;
    case VK_FORMAT_R8G8B8A8_UNORM: case VK_FORMAT_R16G16B16A16_SFLOAT:
        return filtered | storage | blended | vertex | texel_buffer | storage_texels;
    case VK_FORMAT_R8G8B8A8_SNORM:
        return filtered | storage | vertex | texel_buffer | storage_texels;
    case VK_FORMAT_R8G8B8A8_UINT: case VK_FORMAT_R8G8B8A8_SINT: case VK_FORMAT_R16G16B16A16_UINT:
    case VK_FORMAT_R16G16B16A16_SINT: case VK_FORMAT_R32_SFLOAT: case VK_FORMAT_R32G32_UINT:
    case VK_FORMAT_R32G32_SINT: case VK_FORMAT_R32G32_SFLOAT: case VK_FORMAT_R32G32B32A32_UINT:
    case VK_FORMAT_R32G32B32A32_SINT: case VK_FORMAT_R32G32B32A32_SFLOAT:
        return sampled | storage | drawn | vertex | texel_buffer | storage_texels;
    case VK_FORMAT_A8B8G8R8_UNORM_PACK32:
        return filtered | blended | vertex | texel_buffer | storage_texels;
    case VK_FORMAT_A8B8G8R8_SNORM_PACK32:
        return filtered | vertex | texel_buffer | storage_texels;
    case VK_FORMAT_A8B8G8R8_UINT_PACK32: case VK_FORMAT_A8B8G8R8_SINT_PACK32:
        return sampled | drawn | vertex | texel_buffer | storage_texels;
    case VK_FORMAT_A2B10G10R10_UINT_PACK32:
        return sampled | drawn | texel_buffer;
    case VK_FORMAT_R16_UNORM: case VK_FORMAT_R16_SNORM: case VK_FORMAT_R16G16_UNORM:
    case VK_FORMAT_R16G16_SNORM: case VK_FORMAT_R16G16B16A16_UNORM:
    case VK_FORMAT_R16G16B16A16_SNORM: case VK_FORMAT_R32G32B32_UINT: case VK_FORMAT_R32G32B32_SINT:
    case VK_FORMAT_R32G32B32_SFLOAT:
        return vertex;
    case VK_FORMAT_R32_UINT: case VK_FORMAT_R32_SINT:
        return sampled | storage | atomic | drawn | vertex | texel_buffer | storage_texels;
    case VK_FORMAT_B10G11R11_UFLOAT_PACK32:
        return filtered | texel_buffer;
    case VK_FORMAT_D16_UNORM:
        return sampled | depth_tested;
    case VK_FORMAT_X8_D24_UNORM_PACK32: case VK_FORMAT_D32_SFLOAT:
        return one_of(gpu, format, VK_FORMAT_X8_D24_UNORM_PACK32, VK_FORMAT_D32_SFLOAT) |
               (format == VK_FORMAT_D32_SFLOAT ? sampled : 0);
    case VK_FORMAT_D24_UNORM_S8_UINT: case VK_FORMAT_D32_SFLOAT_S8_UINT:
        return one_of(gpu, format, VK_FORMAT_D24_UNORM_S8_UINT, VK_FORMAT_D32_SFLOAT_S8_UINT);
    default: // A compressed format is required if the GPU has its feature.
        return format >= VK_FORMAT_BC1_RGB_UNORM_BLOCK ? filtered : 0;
    }
}
// clang-format on

// Later formats come with a feature or an extension, and those are left as they are.
bool is_cut_down(VkFormat format) {
    return machine().gpu.depth_bits != 0 && format <= VK_FORMAT_ASTC_12x12_SRGB_BLOCK;
}

template <typename Properties>
void cut_down(VkPhysicalDevice gpu, VkFormat format, Properties* properties) {
    if (properties != nullptr && is_cut_down(format)) {
        using Flags = decltype(properties->bufferFeatures);
        const auto required = static_cast<Flags>(required_of(gpu, format));
        properties->linearTilingFeatures = 0;
        properties->optimalTilingFeatures &= required;
        properties->bufferFeatures &= required;
    }
}

VKAPI_ATTR void VKAPI_CALL GetPhysicalDeviceFormatProperties(VkPhysicalDevice gpu, VkFormat format,
                                                             VkFormatProperties* properties) {
    NEXT(gpu, vkGetPhysicalDeviceFormatProperties)(real(gpu), format, properties);
    cut_down(gpu, format, properties);
}

VKAPI_ATTR void VKAPI_CALL GetPhysicalDeviceFormatProperties2(VkPhysicalDevice gpu, VkFormat format,
                                                              VkFormatProperties2* properties) {
    NEXT(gpu, vkGetPhysicalDeviceFormatProperties2)(real(gpu), format, properties);
    cut_down(gpu, format, &properties->formatProperties);
    cut_down(gpu, format,
             find_in_chain<VkFormatProperties3>(properties, VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_3));
}

bool allows(Abilities abilities, VkImageUsageFlags usage) {
    constexpr struct {
        VkImageUsageFlags usage;
        Abilities any_of;
    } needs[]{{VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
                   VK_IMAGE_USAGE_SAMPLED_BIT,
               sampled},
              {VK_IMAGE_USAGE_STORAGE_BIT, storage},
              {VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, drawn},
              {VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, depth_tested},
              {VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT, drawn | depth_tested}};
    for (const auto& need : needs) {
        if ((usage & need.usage) != 0 && (abilities & need.any_of) == 0) {
            return false;
        }
    }
    return (abilities & (sampled | depth_tested)) != 0; // Or else it is only for buffers.
}

// Makes the driver's answer about one kind of image agree with the machine's formats and limits.
VkResult restrict_image(VkPhysicalDevice gpu, const VkPhysicalDeviceImageFormatInfo2& info,
                        VkImageFormatProperties& properties) {
    // With extended usage, it is the formats of the image's views that must allow it.
    const bool extended = (info.flags & VK_IMAGE_CREATE_EXTENDED_USAGE_BIT) != 0;
    if (is_cut_down(info.format) &&
        (info.tiling == VK_IMAGE_TILING_LINEAR ||
         !allows(required_of(gpu, info.format), extended ? 0 : info.usage))) {
        properties = {};
        return VK_ERROR_FORMAT_NOT_SUPPORTED;
    }
    if (machine().gpu.least_limits) {
        const uint32_t levels = info.type == VK_IMAGE_TYPE_3D ? 9 : 13; // 256 or 4096 texels.
        VkExtent3D& extent = properties.maxExtent;
        for (uint32_t* side : {&extent.width, &extent.height, &extent.depth}) {
            *side = std::min(*side, 1U << (levels - 1));
        }
        properties.maxMipLevels = std::min(properties.maxMipLevels, levels);
        properties.maxArrayLayers = std::min(properties.maxArrayLayers, 256U);
        properties.sampleCounts &= least_sample_counts;
    }
    return VK_SUCCESS;
}

VKAPI_ATTR VkResult VKAPI_CALL GetPhysicalDeviceImageFormatProperties(
    VkPhysicalDevice gpu, VkFormat format, VkImageType type, VkImageTiling tiling,
    VkImageUsageFlags usage, VkImageCreateFlags flags, VkImageFormatProperties* properties) {
    TRY(NEXT(gpu, vkGetPhysicalDeviceImageFormatProperties)(real(gpu), format, type, tiling, usage,
                                                            flags, properties));
    return restrict_image(
        gpu, {.format = format, .type = type, .tiling = tiling, .usage = usage, .flags = flags},
        *properties);
}

VKAPI_ATTR VkResult VKAPI_CALL GetPhysicalDeviceImageFormatProperties2(
    VkPhysicalDevice gpu, const VkPhysicalDeviceImageFormatInfo2* info,
    VkImageFormatProperties2* properties) {
    TRY(NEXT(gpu, vkGetPhysicalDeviceImageFormatProperties2)(real(gpu), info, properties));
    return restrict_image(gpu, *info, properties->imageFormatProperties);
}

} // namespace

Hooks format_hooks() {
    return {HOOK(GetPhysicalDeviceFormatProperties), HOOK(GetPhysicalDeviceFormatProperties2),
            HOOK(GetPhysicalDeviceImageFormatProperties),
            HOOK(GetPhysicalDeviceImageFormatProperties2)};
}

} // namespace ff::sim
