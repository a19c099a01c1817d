// Only this file and its two steps see tinygltf. They work with versions 2.7 to 2.9.
#include "gltf_parse.hpp"

#include "gltf_convert.hpp"
#include "gltf_load.hpp"

#include <tiny_gltf.h>

namespace ff::gltf {

void parse(Bytes file, const std::string& folder, Document& document, Progress& progress) {
    tinygltf::Model model;
    const std::vector<std::string> notes = load(std::move(file), folder, model, progress);
    convert(model, notes, document);
}

} // namespace ff::gltf
