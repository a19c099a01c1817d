#pragma once

#include <cstddef>
#include <span>
#include <string>

namespace ff {

enum class Wanted { image, model, panorama }; // A PNG or JPEG; a .gltf or .glb; a .hdr.

struct WrongFile {
    std::string cause;            // "it is a ZIP archive, not glTF"
    std::string remedy;           // "Unzip it, and ..."
    bool failed_download = false; // It is what a server or Git left in the real file's place.
};

// For a file that has proved not to be what was wanted: what it really is, and what to do about it.
// The start of the file is enough, except for binary STL, which is known only by its length.
WrongFile explain_wrong_file(std::span<const std::byte> file, Wanted wanted);

} // namespace ff
