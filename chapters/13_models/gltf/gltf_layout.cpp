// Where each primitive's vertices and triangles will go, and whether they are within the limits.
#include "gltf_reader.hpp"

namespace ff::gltf {
namespace {

int attribute(const tinygltf::Primitive& primitive, const std::string& name) {
    const auto found = primitive.attributes.find(name);
    return found == primitive.attributes.end() ? -1 : found->second;
}

bool is_drawn(const tinygltf::Primitive& primitive, Remarks& remarks) {
    if (primitive.mode > TINYGLTF_MODE_TRIANGLE_FAN) {
        throw Fault{fmt::format("glTF has no primitive mode {}", primitive.mode)};
    }
    if (!primitive.targets.empty()) {
        remarks.note_once("morph targets are ignored");
    }
    if (primitive.mode < TINYGLTF_MODE_TRIANGLES) {
        remarks.note_once("points and lines are not drawn");
        return false;
    }
    if (attribute(primitive, "POSITION") < 0) {
        remarks.note_once("primitives with no positions are not drawn");
        return false;
    }
    return true;
}

Source source_of(const Model& model, const tinygltf::Primitive& primitive, int skin,
                 Materials materials, Remarks& remarks) {
    Source source{attribute(primitive, "POSITION"), attribute(primitive, "NORMAL"),
                  attribute(primitive, "COLOR_0")};
    const std::optional<Coordinates> coordinates =
        primitive.material < 0 ? std::nullopt
                               : coordinates_of(at(model.materials, primitive.material), materials);
    if (coordinates) {
        source.uv = attribute(primitive, fmt::format("TEXCOORD_{}", coordinates->set));
        source.uv_moved_by = coordinates->transform == glm::dmat3{1} ? -1 : primitive.material;
        if (source.uv < 0) {
            remarks.note_once("a textured mesh has no texture coordinates, so it shows one texel");
        }
        // glTF has us ignore the tangents of a mesh that has no normals.
        if (materials == Materials::whole && source.normal >= 0 &&
            at(model.materials, primitive.material).normalTexture.index >= 0) {
            source.tangent = attribute(primitive, "TANGENT");
        }
    }
    for (uint64_t set = 0; skin >= 0; ++set) {
        const int joints = attribute(primitive, fmt::format("JOINTS_{}", set));
        const int weights = attribute(primitive, fmt::format("WEIGHTS_{}", set));
        if (joints < 0 || weights < 0) {
            break;
        }
        require_within(most::vertex_joints, 4 * (set + 1), "joints for one vertex");
        source.joints_and_weights.emplace_back(joints, weights);
        source.skin = skin;
    }
    if (source.skin != skin) {
        remarks.note_once("a skinned mesh has no joints or no weights, so it follows its own node");
    }
    return source;
}

size_t count_vertices(const Model& model, const Source& source) {
    const size_t count = count_elements(model, source.position, "positions", 3, 3);
    const auto check = [&](int accessor, const char* use, int fewest, int most) {
        if (accessor >= 0 && count_elements(model, accessor, use, fewest, most) != count) {
            throw Fault{fmt::format("accessors[{}] has {} {} for {} vertices", accessor,
                                    at(model.accessors, accessor).count, use, count)};
        }
    };
    check(source.normal, "normals", 3, 3);
    check(source.tangent, "tangents", 4, 4);
    check(source.uv, "texture coordinates", 2, 2);
    check(source.color, "colours", 3, 4);
    for (const auto& [joints, weights] : source.joints_and_weights) {
        check(joints, "sets of joints", 4, 4);
        check(weights, "sets of weights", 4, 4);
    }
    if (count == 0) {
        throw Fault{fmt::format("accessors[{}] has no vertices", source.position)};
    }
    require_within(most::primitive_vertices, count, "vertices in one primitive");
    return count;
}

Part part_of(const Model& model, const tinygltf::Primitive& primitive, size_t run,
             const Layout& layout) {
    const bool indexed = primitive.indices >= 0;
    const size_t corners = indexed ? count_elements(model, primitive.indices, "indices", 1, 1)
                                   : layout.runs[run].count;
    const bool separate = primitive.mode == TINYGLTF_MODE_TRIANGLES;
    if (corners < 3 || (separate && corners % 3 != 0)) {
        throw Fault{fmt::format("accessors[{}] has {} corners, which do not make whole triangles",
                                indexed ? primitive.indices : layout.runs[run].source.position,
                                corners)};
    }
    return {&primitive, run, 3 * layout.triangles, corners, separate ? corners / 3 : corners - 2};
}

} // namespace

Layout lay_out(const Model& model, const std::vector<Placement>& placements, Materials materials,
               Remarks& remarks) {
    Layout layout;
    for (const Placement& placement : placements) {
        ++layout.meshes[{placement.mesh, placement.skin}].times_placed;
    }
    std::map<Source, size_t> run_of;
    uint64_t primitives = 0;
    uint64_t triangles_drawn = 0;
    for (auto& [mesh_and_skin, laid_out] : layout.meshes) {
        const auto [mesh, skin] = mesh_and_skin;
        auto& [times, parts] = laid_out;
        for (const tinygltf::Primitive& primitive : at(model.meshes, mesh).primitives) {
            require_within(most::items, ++primitives, "primitives");
            if (!is_drawn(primitive, remarks)) {
                continue;
            }
            const Source source = source_of(model, primitive, skin, materials, remarks);
            const auto [found, is_new] = run_of.emplace(source, layout.runs.size());
            if (is_new) {
                const size_t count = count_vertices(model, source);
                layout.runs.push_back({source, layout.vertices, count});
                require_within(most::vertices, layout.vertices += count, "vertices");
            }
            const Part& part = parts.emplace_back(part_of(model, primitive, found->second, layout));
            require_within(most::triangles, layout.triangles += part.triangles, "triangles");
            require_within(most::items, layout.draws += times, "draws");
            require_within(most::triangles_drawn, triangles_drawn += times * part.triangles,
                           "triangles drawn");
        }
    }
    return layout;
}

} // namespace ff::gltf
