#include "image_outline.hpp"

#include <algorithm>

namespace ff {
namespace {

constexpr std::string_view png_signature = "\x89PNG\r\n\x1A\n";
constexpr std::string_view jpeg_signature = "\xFF\xD8\xFF";
constexpr std::string_view exif_label{"Exif\0", 5}; // A byte of padding follows.

// Both formats put the most significant byte first.
uint32_t number_at(std::string_view file, size_t at, size_t bytes) {
    uint32_t number = 0;
    for (const char byte : file.substr(at, bytes)) {
        number = number << 8 | static_cast<uint8_t>(byte);
    }
    return number;
}

// A JPEG's EXIF must have the label. A PNG's should not, but some do.
std::string_view without_label(std::string_view exif) {
    return exif.starts_with(exif_label) && exif.size() > 5 ? exif.substr(6) : exif;
}

// A PNG is a row of chunks, each a length, a name, that much data and a checksum.
ImageOutline png_outline(std::string_view file) {
    ImageOutline outline;
    file.remove_prefix(png_signature.size());
    while (file.size() >= 12 && !outline.whole) {
        const std::string_view name = file.substr(4, 4);
        if (name == "IHDR" && file.size() >= 16 && !outline.extent) {
            outline.extent = VkExtent2D{number_at(file, 8, 4), number_at(file, 12, 4)};
        }
        const size_t length = number_at(file, 0, 4);
        if (length > file.size() - 12) {
            break;
        }
        if (name == "eXIf" && outline.exif.empty()) {
            outline.exif = without_label(file.substr(8, length));
        }
        outline.whole = name == "IEND";
        file.remove_prefix(12 + length);
    }
    return outline;
}

// A JPEG is a row of markers, each FF and a code. Most go on to give the length of their data,
// which must be skipped, as it may hold a thumbnail with markers of its own.
ImageOutline jpeg_outline(std::string_view file) {
    ImageOutline outline;
    for (size_t at = 2; at < file.size() - 1 && !outline.whole; at = file.find('\xFF', at)) {
        const uint32_t code = number_at(file, at + 1, 1);
        const bool starts_frame = code >> 4 == 0xC && code != 0xC4 && code != 0xC8 && code != 0xCC;
        if (starts_frame && at + 9 <= file.size() && !outline.extent) {
            outline.extent = VkExtent2D{number_at(file, at + 7, 2), number_at(file, at + 5, 2)};
        }
        if (code == 0xE1 && at + 4 <= file.size() && outline.exif.empty()) {
            const size_t length = std::max(number_at(file, at + 2, 2), 2U) - 2;
            if (const auto data = file.substr(at + 4, length); data.starts_with(exif_label)) {
                outline.exif = without_label(data);
            }
        }
        outline.whole = code == 0xD9;
        const bool has_data = code >= 0xC0 && code != 0xFF && (code < 0xD0 || code > 0xD9);
        at += has_data ? 2 + number_at(file, at + 2, 2) : 1;
    }
    return outline;
}

} // namespace

std::optional<ImageOutline> outline_of(std::span<const std::byte> file) {
    const std::string_view text{reinterpret_cast<const char*>(file.data()), file.size()};
    if (text.starts_with(png_signature)) {
        return png_outline(text);
    }
    if (text.starts_with(jpeg_signature)) {
        return jpeg_outline(text);
    }
    if (png_signature.starts_with(text) || jpeg_signature.starts_with(text)) {
        return ImageOutline{}; // It ends within the signature.
    }
    return std::nullopt;
}

} // namespace ff
