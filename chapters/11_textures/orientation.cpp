#include "orientation.hpp"

#include <cstring>

namespace ff {

// EXIF starts with its byte order and the place of its first list. That list is about the picture
// itself. It has a count, then entries of 12 bytes: a tag, a type, another count and a value.
std::optional<uint32_t> exif_orientation(std::string_view exif) {
    if (exif.empty()) {
        return 1;
    }
    const bool big_endian = exif.starts_with("MM");
    const auto number_at = [&](size_t at, size_t bytes) {
        uint32_t number = 0;
        for (size_t i = 0; i < bytes; ++i) {
            number =
                number << 8 | static_cast<uint8_t>(exif[at + (big_endian ? i : bytes - 1 - i)]);
        }
        return number;
    };
    if (exif.size() < 8 || !(big_endian || exif.starts_with("II"))) {
        return std::nullopt;
    }
    const size_t list = number_at(4, 4);
    if (list > exif.size() - 2) {
        return std::nullopt;
    }
    constexpr uint32_t orientation_tag = 0x0112;
    constexpr uint32_t type_of_32_bits = 4; // It should have 16, but not every writer knows that.
    for (size_t i = 0; i < number_at(list, 2); ++i) {
        const size_t entry = list + 2 + 12 * i;
        if (entry + 12 > exif.size()) {
            return std::nullopt;
        }
        if (number_at(entry, 2) == orientation_tag) {
            const size_t bytes = number_at(entry + 2, 2) == type_of_32_bits ? 4 : 2;
            const uint32_t value = number_at(entry + 8, bytes);
            if (value > 8) {
                return std::nullopt;
            }
            return value == 0 ? 1 : value; // Some phones write 0 when they do not know.
        }
    }
    return 1;
}

Pixels turn_upright(Pixels stored, uint32_t orientation) {
    if (orientation == 1) {
        return stored;
    }
    // Which way to read the stored picture, and whether its rows become columns.
    const bool from_right = orientation == 2 || orientation == 3 || orientation >= 7;
    const bool from_bottom =
        orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    const bool on_its_side = orientation >= 5;

    const auto [width, height] = stored.extent;
    Pixels upright{.extent = on_its_side ? VkExtent2D{height, width} : stored.extent,
                   .rgba = std::vector<uint8_t>(stored.rgba.size())};
    for (size_t y = 0; y < height; ++y) {
        const size_t row = from_bottom ? height - 1 - y : y;
        for (size_t x = 0; x < width; ++x) {
            const size_t from = row * width + (from_right ? width - 1 - x : x);
            const size_t to = on_its_side ? x * height + y : y * width + x;
            std::memcpy(&upright.rgba[4 * to], &stored.rgba[4 * from], 4);
        }
    }
    return upright;
}

} // namespace ff
