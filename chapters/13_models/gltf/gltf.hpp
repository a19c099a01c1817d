#pragma once

#include "scene.hpp"

#include <functional>
#include <span>

namespace ff {

// A scan may lie at its place on a map, millions of units out, where floats are too coarse to draw
// it well. Either way there is a note.
enum class FarOff { leave_in_place, move_to_origin };

// Reads a .gltf or .glb file, and prints a note for whatever in it we do not draw. If the file is
// damaged or past a limit, it throws an Error that gives the name and the cause. The path is UTF-8.
Scene read_model(const std::string& path);
Scene read_model(const std::string& path, FarOff far_off);
Scene read_model(const std::string& path, FarOff far_off, Materials materials);

// The same, but it calls `checkpoint` now and then, which may throw to abandon the reading.
Scene read_model(const std::string& path, FarOff far_off, Materials materials,
                 const std::function<void()>& checkpoint);

// The same for a file that is already in memory. Files that it names are sought beside `path`.
Scene read_model(std::span<const unsigned char> file, const std::string& path);
Scene read_model(std::span<const unsigned char> file, const std::string& path, Materials materials);

} // namespace ff
