#pragma once

#include "options.hpp"

namespace ff {

struct Scene;
enum class FarOff;
enum class Materials;

// What --show accepts. surface.glsl knows them by their places in this list.
inline constexpr const char* model_views[]{"lit", "depth", "normals", "color"};

// Chapter 10's options, with more to --show, and --model.
OptionList model_options();

// The file that --model names, or else the built-in scene.
Scene chosen_scene(const Options& options);

// The file that --model names, which must have been given.
Scene given_model(const Options& options, Materials materials);

// What to do with a model that lies far from the origin.
FarOff chosen_far_off(const Options& options);

} // namespace ff
