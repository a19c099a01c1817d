#pragma once

#include "gltf_document.hpp"

#include <glm/ext/vector_float3.hpp>

namespace ff::gltf {

enum Mode { triangles = 4, strip = 5, fan = 6 }; // The lower numbers are points and lines.

struct Box {
    glm::vec3 low;
    glm::vec3 high;
};

// How many vertices and triangles a primitive has. They throw a Fault if its parts disagree.
// Here and below, the primitive must have positions, and one of the modes above.
size_t count_vertices(const Document& document, const Primitive& primitive);
size_t count_triangles(const Document& document, const Primitive& primitive);

// Writes three indices for each triangle that was counted.
void write_triangles(const Document& document, const Primitive& primitive, uint32_t* out);

// The transform of the primitive's texture coordinates, or null.
const UvTransform* uv_transform_of(const Document& document, const Primitive& primitive);

} // namespace ff::gltf
