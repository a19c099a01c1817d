#pragma once

#include "gltf_files.hpp"

namespace tinygltf {
class Model;
}

namespace ff {
class Progress;
}

namespace ff::gltf {

// Surveys the file, and then has tinygltf fill an empty model from it. Returns the survey's notes.
std::vector<std::string> load(Bytes file, const std::string& folder, tinygltf::Model& model,
                              Progress& progress);

} // namespace ff::gltf
