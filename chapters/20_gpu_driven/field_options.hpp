#pragma once

#include "abilities.hpp"
#include "orbit.hpp"
#include "scene.hpp"

namespace ff {

// Chapter 19's options, --copies, --culling and --bindless.
OptionList field_options();

// The first file that --model names, or else the islet.
Scene chosen_islet(const Options& options);

enum class Culling { on, off, frozen };
Culling chosen_culling(const Options& options);

// How a model is made into a field.
struct FieldSettings {
    uint32_t copies = 1;
    uint32_t view = 0; // What --show asked for.
    bool bindless_wanted = true;
    Abilities abilities{};
    Orbit orbit{}; // Where the camera starts.
};
FieldSettings chosen_settings(const Options& options, Abilities abilities, const Scene& model);

} // namespace ff
