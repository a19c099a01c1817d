#include "pixels.hpp"

#include <cmath>

namespace ff {
namespace {

// The colour, as 0xRRGGBB, at a point of the tile. Both coordinates run from 0 to 1.
uint32_t glaze_at(float u, float v) {
    constexpr uint32_t grout = 0x2A2622;
    constexpr uint32_t cream = 0xF4ECD8;
    constexpr uint32_t blue = 0x1C4A9C;
    constexpr uint32_t teal = 0x2A9D9A;
    constexpr uint32_t orange = 0xE0661E;

    const float x = std::abs(u - 0.5F); // From the middle, so that the four quarters match.
    const float y = std::abs(v - 0.5F);
    if (x > 0.488F || y > 0.488F) {
        return grout;
    }
    const auto within = [&](float left, float top, float right, float bottom) {
        return u > left && u < right && v > top && v < bottom;
    };
    if (within(0.40F, 0.33F, 0.47F, 0.67F) || within(0.40F, 0.33F, 0.62F, 0.40F) ||
        within(0.40F, 0.47F, 0.57F, 0.54F)) {
        return orange; // The F.
    }
    if (const float from_corner = std::hypot(0.5F - x, 0.5F - y); from_corner < 0.30F) {
        return static_cast<int>(from_corner / 0.06F) % 2 == 0 ? blue : cream;
    }
    const float petals = 0.31F + 0.035F * std::cos(8 * std::atan2(y, x));
    return std::abs(std::hypot(x, y) - petals) < 0.022F ? teal : cream;
}

} // namespace

Pixels tile_pixels() {
    constexpr uint32_t side = 256;
    Pixels tile{.extent = {side, side}, .rgba = std::vector<uint8_t>(size_t{4} * side * side)};
    uint8_t* next = tile.rgba.data();
    for (uint32_t row = 0; row < side; ++row) {
        for (uint32_t column = 0; column < side; ++column) {
            const uint32_t rgb = glaze_at((static_cast<float>(column) + 0.5F) / side,
                                          (static_cast<float>(row) + 0.5F) / side);
            *next++ = static_cast<uint8_t>(rgb >> 16);
            *next++ = static_cast<uint8_t>(rgb >> 8);
            *next++ = static_cast<uint8_t>(rgb);
            *next++ = 255;
        }
    }
    return tile;
}

} // namespace ff
