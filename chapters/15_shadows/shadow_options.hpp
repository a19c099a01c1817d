#pragma once

#include "options.hpp"

namespace ff {

// What --show accepts: chapter 13's views, and then the stages by which a shadow is made. The
// shaders know them by their places in this list.
inline constexpr const char* shadow_views[]{"lit",        "depth", "normals", "color",
                                            "shadow-map", "acne",  "hard"};
inline constexpr uint32_t show_shadow_map = 4;
inline constexpr uint32_t show_acne = 5;

// Chapter 14's options, with more to --show.
OptionList shadow_options();

} // namespace ff
