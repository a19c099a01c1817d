#pragma once

#include "pixels.hpp"

#include <optional>
#include <string_view>

namespace ff {

// A camera stores the pixels as its sensor saw them, and notes in EXIF how it was held: a number
// from 1, for upright, to 8. With no such note this returns 1, and for a damaged one nothing.
std::optional<uint32_t> exif_orientation(std::string_view exif);

Pixels turn_upright(Pixels stored, uint32_t orientation);

} // namespace ff
