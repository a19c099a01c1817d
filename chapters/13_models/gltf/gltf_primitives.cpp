#include "gltf_primitives.hpp"

#include "gltf_accessors.hpp"
#include "gltf_limits.hpp"
#include "report.hpp"

// As in gltf_accessors.cpp, the loops over indices use plain pointers and numbers.
namespace ff::gltf {
namespace {

const Accessor& shaped(const Document& document, size_t index, const char* use, size_t fewest,
                       size_t most) {
    const Accessor& accessor = document.accessors.at(index);
    if (accessor.components < fewest || accessor.components > most) {
        throw Fault{
            fmt::format("accessors[{}] has {} numbers in each element, which is wrong for {}",
                        index, accessor.components, use)};
    }
    return accessor;
}

size_t count_corners(const Document& document, const Primitive& primitive) {
    return primitive.indices ? shaped(document, *primitive.indices, "indices", 1, 1).count
                             : count_vertices(document, primitive);
}

// The vertices in the order in which the primitive lists them.
void write_corners(const Document& document, const Primitive& primitive, uint32_t* out) {
    const size_t count = count_corners(document, primitive);
    if (!primitive.indices) {
        for (uint32_t corner = 0; corner < count; ++corner) {
            out[corner] = corner;
        }
        return;
    }
    read_indices(document, *primitive.indices, out);
    const size_t vertices = count_vertices(document, primitive);
    for (const uint32_t *index = out, *end = out + count; index != end; ++index) {
        if (*index >= vertices) {
            throw Fault{fmt::format("accessors[{}] has an index, {}, past its mesh's {} vertices",
                                    *primitive.indices, *index, vertices)};
        }
    }
}

} // namespace

size_t count_vertices(const Document& document, const Primitive& primitive) {
    const size_t count = shaped(document, primitive.position.value(), "positions", 3, 3).count;
    const auto check = [&](Reference index, const char* use, size_t fewest, size_t most) {
        if (index && shaped(document, *index, use, fewest, most).count != count) {
            throw Fault{fmt::format("accessors[{}] has {} {} for {} vertices", *index,
                                    document.accessors[*index].count, use, count)};
        }
    };
    check(primitive.normal, "normals", 3, 3);
    check(primitive.uv, "texture coordinates", 2, 2);
    check(primitive.color, "colours", 3, 4);
    if (count == 0) {
        throw Fault{fmt::format("accessors[{}] has no vertices", *primitive.position)};
    }
    return count;
}

size_t count_triangles(const Document& document, const Primitive& primitive) {
    const size_t corners = count_corners(document, primitive);
    if (corners < 3 || (primitive.mode == triangles && corners % 3 != 0)) {
        throw Fault{fmt::format("accessors[{}] has {} corners, which do not make whole triangles",
                                primitive.indices.value_or(primitive.position.value()), corners)};
    }
    return primitive.mode == triangles ? corners / 3 : corners - 2;
}

void write_triangles(const Document& document, const Primitive& primitive, uint32_t* out) {
    if (primitive.mode == triangles) {
        write_corners(document, primitive, out);
        return;
    }
    std::vector<uint32_t> listed(count_corners(document, primitive));
    write_corners(document, primitive, listed.data());
    const uint32_t* const corners = listed.data();
    for (size_t i = 0, count = listed.size() - 2; i < count; ++i, out += 3) {
        // Every other triangle of a strip would face away, so two of its corners change places.
        const size_t swapped = primitive.mode == strip ? i % 2 : 0;
        out[0] = corners[primitive.mode == strip ? i : 0];
        out[1] = corners[i + 1 + swapped];
        out[2] = corners[i + 2 - swapped];
    }
}

const UvTransform* uv_transform_of(const Document& document, const Primitive& primitive) {
    if (!primitive.material) {
        return nullptr;
    }
    const std::optional<UvTransform>& transform =
        document.materials.at(*primitive.material).uv_transform;
    return transform ? &*transform : nullptr;
}

} // namespace ff::gltf
