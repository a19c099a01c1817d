#pragma once

#include "gltf_document.hpp"
#include "gltf_remarks.hpp"
#include "pixels.hpp"

namespace ff::gltf {

// Plain white, and then the file's images with these numbers. White also stands in, with a
// warning, for any that cannot be read.
std::vector<Pixels> read_images(const Document& document, const std::string& folder,
                                const std::vector<size_t>& needed, Remarks& remarks,
                                Progress& progress);

} // namespace ff::gltf
