#include "names.hpp"

#include "report.hpp"

#include <initializer_list>

namespace ff {
namespace {

struct Name {
    int64_t value;
    const char* text;
};

std::string look_up(int64_t value, const char* type, std::initializer_list<Name> names) {
    for (const Name& name : names) {
        if (name.value == value) {
            return name.text;
        }
    }
    return fmt::format("{}({})", type, value);
}

std::string look_up_bits(VkFlags flags, std::initializer_list<Name> names) {
    std::vector<std::string> found;
    for (const Name& name : names) {
        if ((flags & name.value) != 0) {
            found.emplace_back(name.text);
            flags &= ~static_cast<VkFlags>(name.value);
        }
    }
    if (flags != 0) {
        found.push_back(fmt::format("{:#x}", flags));
    }
    return join(found, " ");
}

} // namespace

// Pasting the constant from its text lets the compiler check the spelling.
// clang-format off
#define RESULT(name) {name, #name}
#define FORMAT(name) {VK_FORMAT_##name, #name}
#define SPACE(name, vendor) {VK_COLOR_SPACE_##name##_##vendor, #name}
#define MODE(name) {VK_PRESENT_MODE_##name##_KHR, #name}
#define QUEUE(name) {VK_QUEUE_##name##_BIT, #name}
#define MEMORY(name) {VK_MEMORY_PROPERTY_##name##_BIT, #name}
#define USAGE(name) {VK_IMAGE_USAGE_##name##_BIT, #name}
#define TRANSFORM(name) {VK_SURFACE_TRANSFORM_##name##_BIT_KHR, #name}
#define ALPHA(name) {VK_COMPOSITE_ALPHA_##name##_BIT_KHR, #name}

std::string name_of(VkResult result) {
    return look_up(result, "VkResult", {
        RESULT(VK_SUCCESS), RESULT(VK_NOT_READY), RESULT(VK_TIMEOUT), RESULT(VK_INCOMPLETE),
        RESULT(VK_SUBOPTIMAL_KHR), RESULT(VK_ERROR_OUT_OF_HOST_MEMORY),
        RESULT(VK_ERROR_OUT_OF_DEVICE_MEMORY), RESULT(VK_ERROR_INITIALIZATION_FAILED),
        RESULT(VK_ERROR_DEVICE_LOST), RESULT(VK_ERROR_MEMORY_MAP_FAILED),
        RESULT(VK_ERROR_LAYER_NOT_PRESENT), RESULT(VK_ERROR_EXTENSION_NOT_PRESENT),
        RESULT(VK_ERROR_FEATURE_NOT_PRESENT), RESULT(VK_ERROR_INCOMPATIBLE_DRIVER),
        RESULT(VK_ERROR_TOO_MANY_OBJECTS), RESULT(VK_ERROR_FORMAT_NOT_SUPPORTED),
        RESULT(VK_ERROR_FRAGMENTED_POOL), RESULT(VK_ERROR_UNKNOWN),
        RESULT(VK_ERROR_OUT_OF_POOL_MEMORY), RESULT(VK_ERROR_SURFACE_LOST_KHR),
        RESULT(VK_ERROR_NATIVE_WINDOW_IN_USE_KHR), RESULT(VK_ERROR_OUT_OF_DATE_KHR),
        RESULT(VK_ERROR_INCOMPATIBLE_DISPLAY_KHR), RESULT(VK_ERROR_VALIDATION_FAILED_EXT),
        RESULT(VK_ERROR_INVALID_SHADER_NV), RESULT(VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT)});
}

std::string name_of(VkFormat format) {
    return look_up(format, "VkFormat", {
        FORMAT(UNDEFINED), FORMAT(B8G8R8A8_SRGB), FORMAT(B8G8R8A8_UNORM), FORMAT(R8G8B8A8_SRGB),
        FORMAT(R8G8B8A8_UNORM), FORMAT(A8B8G8R8_SRGB_PACK32), FORMAT(A8B8G8R8_UNORM_PACK32),
        FORMAT(B8G8R8_SRGB), FORMAT(B8G8R8_UNORM), FORMAT(R8G8B8_SRGB), FORMAT(R8G8B8_UNORM),
        FORMAT(A2B10G10R10_UNORM_PACK32), FORMAT(A2R10G10B10_UNORM_PACK32),
        FORMAT(R5G6B5_UNORM_PACK16), FORMAT(B5G6R5_UNORM_PACK16), FORMAT(A1R5G5B5_UNORM_PACK16),
        FORMAT(R16G16B16A16_UNORM), FORMAT(R16G16B16A16_SFLOAT), FORMAT(D16_UNORM),
        FORMAT(X8_D24_UNORM_PACK32), FORMAT(D32_SFLOAT), FORMAT(D24_UNORM_S8_UINT),
        FORMAT(D32_SFLOAT_S8_UINT)});
}

std::string name_of(VkColorSpaceKHR space) {
    return look_up(space, "VkColorSpaceKHR", {
        SPACE(SRGB_NONLINEAR, KHR), SPACE(DISPLAY_P3_NONLINEAR, EXT),
        SPACE(EXTENDED_SRGB_LINEAR, EXT), SPACE(HDR10_ST2084, EXT), SPACE(PASS_THROUGH, EXT)});
}

std::string name_of(VkPresentModeKHR mode) {
    return look_up(mode, "VkPresentModeKHR", {
        MODE(IMMEDIATE), MODE(MAILBOX), MODE(FIFO), MODE(FIFO_RELAXED), MODE(SHARED_DEMAND_REFRESH),
        MODE(SHARED_CONTINUOUS_REFRESH)});
}

std::string name_of(VkPhysicalDeviceType type) {
    return look_up(type, "VkPhysicalDeviceType", {
        {VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU, "discrete"},
        {VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU, "integrated"},
        {VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU, "virtual"}, {VK_PHYSICAL_DEVICE_TYPE_CPU, "software"},
        {VK_PHYSICAL_DEVICE_TYPE_OTHER, "other"}});
}

std::string queue_flag_names(VkQueueFlags flags) {
    return look_up_bits(flags, {
        QUEUE(GRAPHICS), QUEUE(COMPUTE), QUEUE(TRANSFER), QUEUE(SPARSE_BINDING), QUEUE(PROTECTED)});
}

std::string memory_flag_names(VkMemoryPropertyFlags flags) {
    return look_up_bits(flags, {
        MEMORY(DEVICE_LOCAL), MEMORY(HOST_VISIBLE), MEMORY(HOST_COHERENT), MEMORY(HOST_CACHED),
        MEMORY(LAZILY_ALLOCATED), MEMORY(PROTECTED)});
}

std::string usage_names(VkImageUsageFlags flags) {
    return look_up_bits(flags, {
        USAGE(COLOR_ATTACHMENT), USAGE(TRANSFER_SRC), USAGE(TRANSFER_DST), USAGE(SAMPLED),
        USAGE(STORAGE), USAGE(INPUT_ATTACHMENT)});
}

std::string transform_names(VkSurfaceTransformFlagsKHR flags) {
    return look_up_bits(flags, {
        TRANSFORM(IDENTITY), TRANSFORM(ROTATE_90), TRANSFORM(ROTATE_180), TRANSFORM(ROTATE_270),
        TRANSFORM(HORIZONTAL_MIRROR), TRANSFORM(HORIZONTAL_MIRROR_ROTATE_90),
        TRANSFORM(HORIZONTAL_MIRROR_ROTATE_180), TRANSFORM(HORIZONTAL_MIRROR_ROTATE_270),
        TRANSFORM(INHERIT)});
}

std::string alpha_names(VkCompositeAlphaFlagsKHR flags) {
    return look_up_bits(flags, {
        ALPHA(OPAQUE), ALPHA(PRE_MULTIPLIED), ALPHA(POST_MULTIPLIED), ALPHA(INHERIT)});
}
// clang-format on

std::string name_of(VkExtent2D extent) {
    return fmt::format("{}x{}", extent.width, extent.height);
}

std::string version_name(uint32_t version) {
    return fmt::format("{}.{}.{}", VK_API_VERSION_MAJOR(version), VK_API_VERSION_MINOR(version),
                       VK_API_VERSION_PATCH(version));
}

} // namespace ff
