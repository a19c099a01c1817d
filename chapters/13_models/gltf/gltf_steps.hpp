#pragma once

#include "gltf_nodes.hpp"
#include "gltf_remarks.hpp"
#include "scene.hpp"

// From a Document to a Scene, in two steps. Each may add to `remarks`.
namespace ff::gltf {

// Fills the scene's vertices, indices, draws and bounds. Material n of the file becomes n + 1.
void add_meshes(const Document& document, const std::vector<Placement>& placements, Scene& scene,
                Remarks& remarks, Progress& progress);

// Fills the rest, with only the images that the draws need.
void add_materials(const Document& document, const std::string& folder, Scene& scene,
                   Remarks& remarks, Progress& progress);

} // namespace ff::gltf
