#pragma once

#include <string>
#include <vector>

namespace tinygltf {
class Model;
}

namespace ff::gltf {

struct Document;

// Fills an empty document with the notes so far, and with the parts of `model` that we use. The
// large ones are moved.
void convert(tinygltf::Model& model, const std::vector<std::string>& notes, Document& document);

} // namespace ff::gltf
