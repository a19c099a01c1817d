#pragma once

#include "gltf_files.hpp"

namespace ff {
class Progress;
}

namespace ff::gltf {

struct Document;

// Fills an empty document from a whole .gltf or .glb file, whose buffers are read from `folder`.
// Every reference in it is then to something that exists.
void parse(Bytes file, const std::string& folder, Document& document, Progress& progress);

} // namespace ff::gltf
