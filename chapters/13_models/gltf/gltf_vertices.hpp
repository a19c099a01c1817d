#pragma once

#include "gltf_primitives.hpp"
#include "scene.hpp"

namespace ff::gltf {

// Writes as many as count_vertices says. The box is the smallest that holds them.
Box write_vertices(const Document& document, const Primitive& primitive, SceneVertex* out);

} // namespace ff::gltf
