#include "pixels.hpp"

#include <cmath>

namespace ff {
namespace {

uint32_t divide_rounding_up(uint32_t number, uint32_t by) {
    return (number + by - 1) / by;
}

double decode_srgb(double value) {
    return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
}

double encode_srgb(double light) {
    return light <= 0.0031308 ? light * 12.92 : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
}

// Writes the average of a block of pixels to `out`. It is light that adds up, not sRGB numbers.
void average(const Pixels& pixels, size_t left, size_t top, size_t right, size_t bottom,
             const double (&light)[256], uint8_t* out) {
    double sum[4]{};
    for (size_t y = top; y < bottom; ++y) {
        for (size_t x = left; x < right; ++x) {
            const uint8_t* pixel = &pixels.rgba[4 * (y * pixels.extent.width + x)];
            for (int channel = 0; channel < 3; ++channel) {
                sum[channel] += light[pixel[channel]];
            }
            sum[3] += pixel[3];
        }
    }
    const auto count = static_cast<double>((right - left) * (bottom - top));
    for (int channel = 0; channel < 3; ++channel) {
        out[channel] = static_cast<uint8_t>(std::lround(255 * encode_srgb(sum[channel] / count)));
    }
    out[3] = static_cast<uint8_t>(std::lround(sum[3] / count));
}

} // namespace

VkExtent2D fitted_extent(VkExtent2D extent, uint32_t longest_side) {
    const uint32_t longer = extent.width > extent.height ? extent.width : extent.height;
    const uint32_t factor = divide_rounding_up(longer, longest_side);
    return {divide_rounding_up(extent.width, factor), divide_rounding_up(extent.height, factor)};
}

Pixels shrink_to_fit(Pixels pixels, uint32_t longest_side) {
    const VkExtent2D from = pixels.extent;
    const VkExtent2D to = fitted_extent(from, longest_side);
    if (to.width == from.width && to.height == from.height) {
        return pixels;
    }
    double light[256]{};
    for (int value = 0; value < 256; ++value) {
        light[value] = decode_srgb(value / 255.0);
    }
    Pixels smaller{.extent = to, .rgba = std::vector<uint8_t>(size_t{4} * to.width * to.height)};
    for (size_t y = 0; y < to.height; ++y) {
        for (size_t x = 0; x < to.width; ++x) {
            average(pixels, x * from.width / to.width, y * from.height / to.height,
                    (x + 1) * from.width / to.width, (y + 1) * from.height / to.height, light,
                    &smaller.rgba[4 * (y * to.width + x)]);
        }
    }
    return smaller;
}

} // namespace ff
