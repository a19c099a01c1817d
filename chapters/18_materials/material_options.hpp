#pragma once

#include "options.hpp"
#include "panorama.hpp"

namespace ff {

// What --show accepts: chapter 15's views, and the sun's light alone.
inline constexpr const char* material_views[]{"lit",        "depth", "normals", "color",
                                              "shadow-map", "acne",  "hard",    "sunlight"};

// Chapter 17's options, with more to --show, and --environment.
OptionList material_options();

// Where the light comes from.
struct Lighting {
    std::optional<Panorama> panorama; // In place of the built-in sky.
    bool has_sun = true;
};

// A panorama has a sun of its own, so ours shines beside it only if --sun is given too.
Lighting chosen_lighting(const Options& options);

} // namespace ff
