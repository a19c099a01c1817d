#pragma once

#include "scene.hpp"

#include <span>

namespace ff {

// [read]
// Reads a .gltf or .glb file, and prints a note for whatever in it we do not draw. If the file is
// damaged or past a limit, it throws an Error that gives the name and the cause. The path is UTF-8.
Scene read_model(const std::string& path);
// [end]

// The same for a file that is already in memory. Files that it names are sought beside `path`.
Scene read_model(std::span<const unsigned char> file, const std::string& path);

} // namespace ff
