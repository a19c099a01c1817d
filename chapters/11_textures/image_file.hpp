#pragma once

#include "pixels.hpp"

#include <cstddef>
#include <span>
#include <string>

namespace ff {

// A larger picture is refused from its header.
inline constexpr uint32_t max_image_side = 32768;
inline constexpr uint64_t max_image_pixels = uint64_t{16384} * 16384;

// These take a PNG or a JPEG, known by its contents. For anything else, and for a file that is cut
// short or too large, they throw an Error that gives the name and the cause.
VkExtent2D image_extent(std::span<const std::byte> file, const std::string& name); // No decoding.
Pixels decode_image(std::span<const std::byte> file, const std::string& name);

// The path is in UTF-8. Unlike those two, this turns a photograph the way that its EXIF data says.
Pixels read_image(const std::string& path);

} // namespace ff
