#include "pixels.hpp"

#include <algorithm>
#include <new>

#if __has_include(<stb_image_resize2.h>)
#include <stb_image_resize2.h>
#else
#include <stb_image_resize.h> // Debian 12 has only version 1.
#endif

namespace ff {
namespace {

uint32_t divide_rounding_up(uint32_t number, uint32_t by) {
    return (number + by - 1) / by;
}

// A box filter is a plain average. Returns false if stb could not get the memory that it works in.
bool resize(const Pixels& from, Pixels& to) {
    const auto from_width = static_cast<int>(from.extent.width);
    const auto from_height = static_cast<int>(from.extent.height);
    const auto to_width = static_cast<int>(to.extent.width);
    const auto to_height = static_cast<int>(to.extent.height);
#if __has_include(<stb_image_resize2.h>)
    return stbir_resize(from.rgba.data(), from_width, from_height, 0, to.rgba.data(), to_width,
                        to_height, 0, from.is_data ? STBIR_4CHANNEL : STBIR_RGBA,
                        from.is_data ? STBIR_TYPE_UINT8 : STBIR_TYPE_UINT8_SRGB, STBIR_EDGE_CLAMP,
                        STBIR_FILTER_BOX) != nullptr;
#else
    constexpr int channels = 4;
    const int alpha_channel = from.is_data ? STBIR_ALPHA_CHANNEL_NONE : 3;
    const auto space = from.is_data ? STBIR_COLORSPACE_LINEAR : STBIR_COLORSPACE_SRGB;
    return stbir_resize_uint8_generic(from.rgba.data(), from_width, from_height, 0, to.rgba.data(),
                                      to_width, to_height, 0, channels, alpha_channel, 0,
                                      STBIR_EDGE_CLAMP, STBIR_FILTER_BOX, space, nullptr) != 0;
#endif
}

} // namespace

VkExtent2D fitted_extent(VkExtent2D extent, uint32_t longest_side) {
    const uint32_t factor = divide_rounding_up(std::max(extent.width, extent.height), longest_side);
    return {divide_rounding_up(extent.width, factor), divide_rounding_up(extent.height, factor)};
}

Pixels shrink_to_fit(Pixels pixels, uint32_t longest_side) {
    const VkExtent2D to = fitted_extent(pixels.extent, longest_side);
    if (to.width == pixels.extent.width && to.height == pixels.extent.height) {
        return pixels;
    }
    Pixels smaller{.extent = to,
                   .rgba = std::vector<uint8_t>(size_t{4} * to.width * to.height),
                   .is_data = pixels.is_data};
    if (!resize(pixels, smaller)) {
        throw std::bad_alloc{};
    }
    return smaller;
}

} // namespace ff
