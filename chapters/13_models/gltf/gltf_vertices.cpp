#include "gltf_vertices.hpp"

#include "gltf_accessors.hpp"
#include "gltf_limits.hpp"
#include "report.hpp"

#include <cmath>

// As in gltf_accessors.cpp, the loops over vertices use plain pointers and numbers.
namespace ff::gltf {
namespace {

// Scale, then rotate, then move. V points down, so the sines' signs are not the usual ones.
void transform_uvs(const UvTransform& transform, SceneVertex* vertices, size_t count) {
    const double sine = std::sin(transform.rotation);
    const double cosine = std::cos(transform.rotation);
    const auto [scale_u, scale_v] = transform.scale;
    const auto [offset_u, offset_v] = transform.offset;
    for (SceneVertex* vertex = vertices; vertex != vertices + count; ++vertex) {
        const double u = vertex->uv.x * scale_u;
        const double v = vertex->uv.y * scale_v;
        vertex->uv.x = static_cast<float>(offset_u + cosine * u + sine * v);
        vertex->uv.y = static_cast<float>(offset_v - sine * u + cosine * v);
    }
}

Box box_around(const SceneVertex* vertices, size_t count, size_t accessor) {
    Box box{vertices->position, vertices->position};
    for (const SceneVertex* vertex = vertices; vertex != vertices + count; ++vertex) {
        const float x = vertex->position.x, y = vertex->position.y, z = vertex->position.z;
        if (x * 0 + y * 0 + z * 0 != 0) { // Only infinity and NaN survive that.
            throw Fault{fmt::format("accessors[{}] has a position that is not a number", accessor)};
        }
        box.low.x = x < box.low.x ? x : box.low.x;
        box.low.y = y < box.low.y ? y : box.low.y;
        box.low.z = z < box.low.z ? z : box.low.z;
        box.high.x = x > box.high.x ? x : box.high.x;
        box.high.y = y > box.high.y ? y : box.high.y;
        box.high.z = z > box.high.z ? z : box.high.z;
    }
    return box;
}

} // namespace

Box write_vertices(const Document& document, const Primitive& primitive, SceneVertex* out) {
    const size_t count = count_vertices(document, primitive);
    const SceneVertex blank{{0, 0, 0}, {0, 0, 0}, {0, 0}, {1, 1, 1, 1}};
    for (size_t i = 0; i < count; ++i) {
        out[i] = blank;
    }
    const auto read = [&](Reference accessor, void* first) {
        if (accessor) {
            read_floats(document, *accessor, first, sizeof(SceneVertex));
        }
    };
    read(primitive.position, &out->position);
    read(primitive.normal, &out->normal);
    read(primitive.uv, &out->uv);
    read(primitive.color, &out->color);
    if (const UvTransform* transform = uv_transform_of(document, primitive)) {
        transform_uvs(*transform, out, count);
    }
    return box_around(out, count, primitive.position.value());
}

} // namespace ff::gltf
