// From primitives to the scene's vertices, indices and draws.
#include "gltf_reader.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ff::gltf {
namespace {

void write_vertices(const Model& model, const Arrangement& arrangement, VertexRun& run,
                    Scene& scene) {
    const std::span<SceneVertex> vertices{&scene.vertices[run.first], run.count};
    const Source& source = run.source;
    const auto read = [&](int accessor, void* first) {
        if (accessor >= 0) {
            read_floats(model, accessor, first, sizeof(SceneVertex));
        }
    };
    read(source.position, &vertices[0].position);
    read(source.normal, &vertices[0].normal);
    read(source.uv, &vertices[0].uv);
    read(source.color, &vertices[0].color);
    std::span<glm::vec4> tangents;
    if (source.tangent >= 0) {
        tangents = {&scene.tangents[run.first], run.count};
        read_floats(model, source.tangent, tangents.data(), sizeof(glm::vec4));
    }
    if (source.uv_moved_by >= 0) {
        const glm::dmat3 move =
            coordinates_of(at(model.materials, source.uv_moved_by), scene.materials_read)
                ->transform;
        for (SceneVertex& vertex : vertices) {
            vertex.uv = glm::vec2{move * glm::dvec3{vertex.uv, 1}};
        }
    }
    if (source.skin >= 0) {
        apply_pose(model, arrangement.poses.at(source.skin), source.joints_and_weights, vertices,
                   tangents);
    }
    glm::vec3 low{INFINITY};
    glm::vec3 high{-INFINITY};
    for (const SceneVertex& vertex : vertices) {
        const glm::vec3& point = vertex.position;
        if (!std::isfinite(point.x + point.y + point.z)) {
            throw Fault{
                fmt::format("accessors[{}] has a position that is not a number", source.position)};
        }
        low = glm::min(low, point);
        high = glm::max(high, point);
        run.faded = run.faded || vertex.color.a < 1;
    }
    run.box = {low, high};
}

// The vertices in the order in which the primitive lists them.
void write_corners(const Model& model, const Part& part, size_t vertices, std::span<uint32_t> out) {
    const int accessor = part.primitive->indices;
    if (accessor < 0) {
        std::iota(out.begin(), out.end(), 0U);
        return;
    }
    read_indices(model, accessor, out.data());
    const uint32_t largest = *std::max_element(out.data(), out.data() + out.size());
    if (largest >= vertices) {
        throw Fault{fmt::format("accessors[{}] has an index, {}, past its mesh's {} vertices",
                                accessor, largest, vertices)};
    }
}

void write_triangles(const Model& model, const Part& part, size_t vertices, uint32_t* out) {
    if (part.primitive->mode == TINYGLTF_MODE_TRIANGLES) {
        write_corners(model, part, vertices, {out, part.corners});
        return;
    }
    std::vector<uint32_t> corners(part.corners);
    write_corners(model, part, vertices, corners);
    const bool strip = part.primitive->mode == TINYGLTF_MODE_TRIANGLE_STRIP;
    for (size_t i = 0; i < part.triangles; ++i) {
        // Every other triangle of a strip would face away, so two of its corners change places.
        const size_t swapped = strip ? i % 2 : 0;
        out[3 * i] = corners[strip ? i : 0];
        out[3 * i + 1] = corners[i + 1 + swapped];
        out[3 * i + 2] = corners[i + 2 - swapped];
    }
}

// The box that holds `box` once it has been transformed.
Box transformed(const Box& box, const glm::dmat4& transform) {
    Box result{transform[3], transform[3]};
    for (int axis = 0; axis < 3; ++axis) {
        const glm::dvec3 one = glm::dvec3{transform[axis]} * box.low[axis];
        const glm::dvec3 other = glm::dvec3{transform[axis]} * box.high[axis];
        result = {result.low + glm::min(one, other), result.high + glm::max(one, other)};
    }
    for (int axis = 0; axis < 3; ++axis) {
        // Lengths are squared on the way to the screen, and must still fit a float.
        if (!(std::abs(result.low[axis]) < 1e15 && std::abs(result.high[axis]) < 1e15)) {
            throw Fault{"it reaches past the limit of 1e15 units from the origin"};
        }
    }
    return result;
}

// Sets the scene's bounds, and returns the point of the file's world that is to be its origin.
glm::dvec3 choose_origin(const Box& all, FarOff far_off, Scene& scene, Remarks& remarks) {
    const auto radius = static_cast<float>(glm::distance(all.low, all.high) / 2);
    scene.bounds = {all.centre(), radius > 0 ? radius : 1};
    // Beyond this, a float's step is no longer small beside a pixel or a shadow map's texel.
    if (glm::length(all.centre()) < 1000.0 * scene.bounds.radius) {
        return glm::dvec3{0};
    }
    const glm::dvec3 centre = all.centre();
    const std::string cause =
        fmt::format("it is far from the origin for its size, at {:.9g},{:.9g},{:.9g}", centre.x,
                    centre.y, centre.z);
    if (far_off == FarOff::leave_in_place) {
        remarks.note_once(cause + ", where rounding may spoil its edges and shadows");
        return glm::dvec3{0};
    }
    remarks.note_once(cause + ", so it has been moved to the origin");
    scene.bounds.centre = glm::vec3{0};
    return centre;
}

void add_draws(const Layout& layout, const Arrangement& arrangement, FarOff far_off, Scene& scene,
               Remarks& remarks) {
    const auto for_each_draw = [&](const auto& visit) {
        for (const Placement& placement : arrangement.placements) {
            remarks.progress.show("placing meshes", scene.draws.size(), layout.draws);
            for (const Part& part : layout.meshes.at({placement.mesh, placement.skin}).parts) {
                const VertexRun& run = layout.runs[part.run];
                const int skin = run.source.skin;
                visit(part, run,
                      skin < 0 ? placement.transform : arrangement.poses.at(skin).transform);
            }
        }
    };
    Box all;
    for_each_draw([&](const Part&, const VertexRun& run, const glm::dmat4& transform) {
        const Box box = transformed(run.box, transform);
        all = {glm::min(all.low, box.low), glm::max(all.high, box.high)};
    });
    const glm::dvec3 origin = choose_origin(all, far_off, scene, remarks);
    for_each_draw([&](const Part& part, const VertexRun& run, glm::dmat4 transform) {
        transform[3] -= glm::dvec4{origin, 0};
        scene.draws.push_back({
            .transform = transform,
            .first_index = static_cast<uint32_t>(part.first_index),
            .index_count = static_cast<uint32_t>(3 * part.triangles),
            .first_vertex = static_cast<int32_t>(run.first),
            .material = static_cast<uint32_t>(part.primitive->material + 1),
            .centre = transformed(run.box, transform).centre(),
            .mirrored = mirrors(transform),
        });
    });
}

} // namespace

std::vector<MaterialUse> add_meshes(const Model& model, const Arrangement& arrangement,
                                    FarOff far_off, Scene& scene, Remarks& remarks) {
    std::vector<MaterialUse> uses(1 + model.materials.size());
    Layout layout = lay_out(model, arrangement.placements, scene.materials_read, remarks);
    if (layout.draws == 0) {
        remarks.warnings.emplace_back("its scene has no triangles, so there is nothing to draw");
        return uses;
    }
    if (layout.vertices > 10'000'000) { // One mesh may then take more than a second.
        remarks.progress.say(fmt::format("reading {} vertices", layout.vertices));
    }
    scene.vertices.assign(layout.vertices, {{0, 0, 0}, {0, 0, 0}, {0, 0}, {1, 1, 1, 1}});
    scene.tangents.assign(scene.materials_read == Materials::whole ? layout.vertices : 0,
                          glm::vec4{0});
    for (VertexRun& run : layout.runs) {
        remarks.progress.show("reading vertices", run.first, layout.vertices);
        write_vertices(model, arrangement, run, scene);
    }
    scene.indices.resize(3 * layout.triangles);
    for (const auto& [numbers, mesh] : layout.meshes) {
        for (const Part& part : mesh.parts) {
            remarks.progress.show("reading triangles", part.first_index, scene.indices.size());
            const VertexRun& run = layout.runs[part.run];
            write_triangles(model, part, run.count, &scene.indices[part.first_index]);
            MaterialUse& use = at(uses, part.primitive->material + 1);
            use = {.drawn = true, .faded = use.faded || run.faded};
        }
    }
    add_draws(layout, arrangement, far_off, scene, remarks);
    return uses;
}

} // namespace ff::gltf
