#include "gltf_layout.hpp"

#include "gltf_limits.hpp"
#include "report.hpp"

#include <map>

namespace ff::gltf {
namespace {

bool is_drawn(const Document& document, const Primitive& primitive, Remarks& remarks) {
    if (primitive.mode > fan) {
        throw Fault{fmt::format("glTF has no primitive mode {}", primitive.mode)};
    }
    if (primitive.mode < triangles) {
        remarks.note_once("points and lines are not drawn");
        return false;
    }
    if (!primitive.position) {
        remarks.note_once("primitives with no positions are not drawn");
        return false;
    }
    if (primitive.material && document.materials.at(*primitive.material).texture && !primitive.uv) {
        remarks.note_once("a textured mesh has no texture coordinates, so it shows one texel");
    }
    return true;
}

} // namespace

Layout lay_out(const Document& document, const std::vector<Placement>& placements,
               Remarks& remarks) {
    std::vector<uint64_t> uses(document.meshes.size());
    for (const Placement& placement : placements) {
        ++uses.at(placement.mesh);
    }
    Layout layout;
    layout.meshes.resize(uses.size());
    std::map<std::string, size_t> run_of;
    uint64_t triangles_drawn = 0;
    for (size_t mesh = 0; mesh < uses.size(); ++mesh) {
        for (const Primitive& primitive : document.meshes[mesh]) {
            if (uses[mesh] == 0 || !is_drawn(document, primitive, remarks)) {
                continue;
            }
            const size_t vertices = count_vertices(document, primitive);
            require_within(most::primitive_vertices, vertices, "vertices in one primitive");
            const size_t count = count_triangles(document, primitive);
            const Reference moved_by =
                uv_transform_of(document, primitive) ? primitive.material : Reference{};
            std::string attributes;
            for (const Reference& part :
                 {primitive.position, primitive.normal, primitive.uv, primitive.color, moved_by}) {
                attributes += (part ? std::to_string(*part) : "") + ',';
            }
            const auto [found, is_new] = run_of.emplace(attributes, layout.runs.size());
            if (is_new) {
                layout.runs.push_back({&primitive, layout.vertices});
                require_within(most::vertices, layout.vertices += vertices, "vertices");
            }
            layout.meshes[mesh].push_back({&primitive, found->second, 3 * layout.triangles, count});
            require_within(most::triangles, layout.triangles += count, "triangles");
            require_within(most::items, layout.draws += uses[mesh], "draws");
            require_within(most::triangles_drawn, triangles_drawn += uses[mesh] * count,
                           "triangles drawn");
        }
    }
    return layout;
}

} // namespace ff::gltf
