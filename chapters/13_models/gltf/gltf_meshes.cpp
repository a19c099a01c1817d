#include "gltf_layout.hpp"
#include "gltf_limits.hpp"
#include "gltf_steps.hpp"
#include "gltf_vertices.hpp"
#include "progress.hpp"
#include "report.hpp"

#include <glm/common.hpp>
#include <glm/ext/vector_double3.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

namespace ff::gltf {
namespace {

// The box that holds `box` once it has been transformed.
Box transformed(const Box& box, const glm::mat4& transform) {
    Box result{glm::vec3{transform[3]}, glm::vec3{transform[3]}};
    for (int from = 0; from < 3; ++from) {
        for (int to = 0; to < 3; ++to) {
            const float one = transform[from][to] * box.low[from];
            const float other = transform[from][to] * box.high[from];
            result.low[to] += std::min(one, other);
            result.high[to] += std::max(one, other);
        }
    }
    for (int axis = 0; axis < 3; ++axis) {
        // Lengths are squared on the way to the screen, and must still fit a float.
        if (!(std::abs(result.low[axis]) < 1e15F && std::abs(result.high[axis]) < 1e15F)) {
            throw Fault{"it reaches past the limit of 1e15 units from the origin"};
        }
    }
    return result;
}

// [mirrored]
// Whether the determinant is negative. Doubles keep a very small one from being rounded to 0.
bool mirrors(const glm::mat4& transform) {
    const glm::dvec3 x{transform[0]}, y{transform[1]}, z{transform[2]}; // Where the axes end up.
    return glm::dot(glm::cross(x, y), z) < 0;
}
// [end]

void add_draws(const Layout& layout, const std::vector<Placement>& placements, Scene& scene,
               Progress& progress) {
    Box all{glm::vec3{INFINITY}, glm::vec3{-INFINITY}};
    scene.draws.reserve(layout.draws);
    for (const Placement& placement : placements) {
        progress.show("placing meshes", scene.draws.size(), layout.draws);
        for (const Part& part : layout.meshes[placement.mesh]) {
            const VertexRun& run = layout.runs[part.vertex_run];
            const Box box = transformed(run.box, placement.transform);
            all = {glm::min(all.low, box.low), glm::max(all.high, box.high)};
            const Reference& material = part.primitive->material;
            scene.draws.push_back({
                .transform = placement.transform,
                .first_index = static_cast<uint32_t>(part.first_index),
                .index_count = static_cast<uint32_t>(3 * part.triangles),
                .first_vertex = static_cast<int32_t>(run.first),
                .material = material ? static_cast<uint32_t>(*material + 1) : 0,
                .centre = (box.low + box.high) / 2.0F,
                .mirrored = mirrors(placement.transform),
            });
        }
    }
    if (!scene.draws.empty()) {
        const float radius = glm::distance(all.low, all.high) / 2;
        scene.bounds = {(all.low + all.high) / 2.0F, radius > 0 ? radius : 1};
    }
}

} // namespace

void add_meshes(const Document& document, const std::vector<Placement>& placements, Scene& scene,
                Remarks& remarks, Progress& progress) {
    Layout layout = lay_out(document, placements, remarks);
    if (layout.draws == 0) {
        remarks.warnings.emplace_back("its scene has no triangles, so there is nothing to draw");
    }
    if (layout.vertices > 10'000'000) { // One mesh may then take more than a second.
        progress.say(fmt::format("reading {} vertices", layout.vertices));
    }
    scene.vertices.resize(layout.vertices);
    for (VertexRun& run : layout.runs) {
        progress.show("reading vertices", run.first, layout.vertices);
        run.box = write_vertices(document, *run.primitive, &scene.vertices[run.first]);
    }
    scene.indices.resize(3 * layout.triangles);
    for (const std::vector<Part>& mesh : layout.meshes) {
        for (const Part& part : mesh) {
            progress.show("reading triangles", part.first_index, scene.indices.size());
            write_triangles(document, *part.primitive, &scene.indices[part.first_index]);
        }
    }
    add_draws(layout, placements, scene, progress);
}

} // namespace ff::gltf
