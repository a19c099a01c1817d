#pragma once

#include "options.hpp"

namespace ff {

struct Scene;

// What --show accepts. surface.glsl knows them by their places in this list.
inline constexpr const char* model_views[]{"lit", "depth", "normals", "color"};

// Chapter 10's options, with more to --show, and --model.
OptionList model_options();

// The file that --model names, or else the built-in scene.
Scene chosen_scene(const Options& options);

} // namespace ff
