#pragma once

#include "gltf_document.hpp"

#include <glm/ext/matrix_float4x4.hpp>

namespace ff::gltf {

struct Placement {
    size_t mesh;
    glm::mat4 transform; // From the mesh's own space to the world.
};

// Where the scene's nodes put their meshes.
std::vector<Placement> place_meshes(const Document& document);

} // namespace ff::gltf
