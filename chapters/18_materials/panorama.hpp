#pragma once

#include "image.hpp"

#include <string>

namespace ff {

// A map of the whole sky, row by row from the top left. A pixel is four bytes: red, green and blue,
// and a power of two that multiplies all three.
struct Panorama {
    VkExtent2D extent{};
    std::vector<uint8_t> rgbe;
};

// Reads a Radiance .hdr file. If it is missing, of another kind, cut short, damaged or too large,
// this throws an Error that gives the name and the cause. The path is UTF-8.
Panorama read_panorama(const std::string& path);

// A mipmapped image of it, left as `being_read`, and scaled down if it must be, with a note.
Image upload_panorama(const Device& device, const Panorama& panorama);

} // namespace ff
