#pragma once

#include "gltf_nodes.hpp"
#include "gltf_primitives.hpp"
#include "gltf_remarks.hpp"

namespace ff::gltf {

// A run of the scene's vertices. Primitives with the same attributes share one.
struct VertexRun {
    const Primitive* primitive;
    size_t first;
    Box box{};
};

// A primitive that is drawn, and where its triangles go.
struct Part {
    const Primitive* primitive;
    size_t vertex_run;
    size_t first_index;
    size_t triangles;
};

// Where everything will go. It is worked out first, so that limits are met before memory is taken.
struct Layout {
    std::vector<VertexRun> runs;
    std::vector<std::vector<Part>> meshes;
    size_t vertices = 0;
    size_t triangles = 0;
    size_t draws = 0;
};

// Of the meshes that are placed, and no others.
Layout lay_out(const Document& document, const std::vector<Placement>& placements,
               Remarks& remarks);

} // namespace ff::gltf
