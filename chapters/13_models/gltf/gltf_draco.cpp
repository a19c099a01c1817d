// KHR_draco_mesh_compression. What libdraco decodes becomes ordinary buffers and accessors, and so
// meets the same checks as any others.
#include "gltf_reader.hpp"

#ifdef FF_HAS_DRACO
#include <draco/compression/decode.h>
#include <draco/compression/point_cloud/point_cloud_decoder.h>
#include <draco/core/varint_decoding.h>
#include <draco/metadata/metadata_decoder.h>
#endif

#include <cstring>
#include <set>

namespace ff::gltf {
namespace {

// All that has been decoded. A few bytes can stand for millions of triangles.
struct Totals {
    uint64_t vertices = 0;
    uint64_t triangles = 0;
    uint64_t bytes = 0;
};

#ifdef FF_HAS_DRACO

Fault damaged(int view, const std::string& cause) {
    return Fault{fmt::format("the Draco mesh in bufferViews[{}] is damaged: {}", view, cause)};
}

// libdraco has no limits of its own, and takes memory for whatever the mesh's header says.
void check_header(draco::DecoderBuffer stream, int view, const Totals& totals) {
    draco::DracoHeader header{};
    if (!draco::PointCloudDecoder::DecodeHeader(&stream, &header).ok() ||
        header.encoder_type != draco::TRIANGULAR_MESH) {
        throw damaged(view, "it does not start as one");
    }
    if (header.version_major != 2 || header.version_minor != 2) {
        throw Fault{fmt::format("its Draco data is version {}.{}, and glTF's is 2.2",
                                header.version_major, header.version_minor)};
    }
    draco::GeometryMetadata unused;
    bool good = (header.flags & METADATA_FLAG_MASK) == 0 ||
                draco::MetadataDecoder{}.DecodeGeometryMetadata(&stream, &unused);
    uint32_t vertices = 0;
    uint32_t triangles = 0;
    if (header.encoder_method == draco::MESH_SEQUENTIAL_ENCODING) {
        good = good && DecodeVarint(&triangles, &stream) && DecodeVarint(&vertices, &stream);
    } else {
        uint8_t traversal = 0;
        good = good && stream.Decode(&traversal) && DecodeVarint(&vertices, &stream) &&
               DecodeVarint(&triangles, &stream);
    }
    if (!good) {
        throw damaged(view, "it is cut short");
    }
    require_within(most::primitive_vertices, vertices, "vertices in one primitive");
    require_within(most::vertices, totals.vertices + vertices, "vertices");
    require_within(most::triangles, totals.triangles + triangles, "triangles");
}

// Adds an accessor with a view and a buffer of its own, which is last in the model and all zeros.
int add_accessor(Model& model, size_t count, int components, int type, Totals& totals) {
    const size_t size = count * static_cast<size_t>(components * tinygltf::GetComponentSizeInBytes(
                                                                     static_cast<uint32_t>(type)));
    require_within(most::bytes, totals.bytes += size, "bytes");
    tinygltf::Accessor& accessor = model.accessors.emplace_back();
    accessor.bufferView = static_cast<int>(model.bufferViews.size());
    accessor.count = count;
    accessor.type = components == 1 ? TINYGLTF_TYPE_SCALAR : components; // TINYGLTF_TYPE_VEC2 is 2.
    accessor.componentType = type;
    tinygltf::BufferView& view = model.bufferViews.emplace_back();
    view.buffer = static_cast<int>(model.buffers.size());
    view.byteLength = size;
    model.buffers.emplace_back().data.resize(size);
    return static_cast<int>(model.accessors.size() - 1);
}

int add_attribute(Model& model, const draco::Mesh& mesh, int id, int view, Totals& totals) {
    const std::map<draco::DataType, int> types{
        {draco::DT_INT8, TINYGLTF_COMPONENT_TYPE_BYTE},
        {draco::DT_UINT8, TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE},
        {draco::DT_INT16, TINYGLTF_COMPONENT_TYPE_SHORT},
        {draco::DT_UINT16, TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT},
        {draco::DT_UINT32, TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT},
        {draco::DT_FLOAT32, TINYGLTF_COMPONENT_TYPE_FLOAT}};
    const draco::PointAttribute* from = mesh.GetAttributeByUniqueId(static_cast<uint32_t>(id));
    if (from == nullptr || !types.contains(from->data_type()) || from->num_components() < 1 ||
        from->num_components() > 4) {
        throw damaged(view, fmt::format("it has no attribute {} of a kind that glTF has", id));
    }
    const int accessor = add_accessor(model, mesh.num_points(), from->num_components(),
                                      types.at(from->data_type()), totals);
    model.accessors.back().normalized = from->normalized();
    Bytes& out = model.buffers.back().data;
    const size_t size = out.size() / mesh.num_points();
    for (uint32_t point = 0; point < mesh.num_points(); ++point) {
        const bool is_mapped = from->is_mapping_identity() || point < from->indices_map_size();
        if (!is_mapped || from->mapped_index(draco::PointIndex{point}).value() >= from->size()) {
            throw damaged(view, fmt::format("attribute {} has no value for vertex {}", id, point));
        }
        std::memcpy(&out[point * size], from->GetAddressOfMappedIndex(draco::PointIndex{point}),
                    size);
    }
    return accessor;
}

void decode(Model& model, tinygltf::Primitive& primitive, const tinygltf::Value& packed,
            Totals& totals) {
    if (!member(packed, "bufferView").IsInt() || !packed.Has("attributes")) {
        throw Fault{"a Draco mesh lacks its bufferView or its attributes"};
    }
    const int view = packed.Get("bufferView").GetNumberAsInt();
    const std::span<const unsigned char> bytes = bytes_of(model, view);
    draco::DecoderBuffer stream;
    stream.Init(reinterpret_cast<const char*>(bytes.data()), bytes.size());
    check_header(stream, view, totals);
    const auto decoded = draco::Decoder{}.DecodeMeshFromBuffer(&stream);
    if (!decoded.ok() || decoded.value()->num_points() == 0) {
        throw damaged(view, decoded.ok() ? "it is empty" : decoded.status().error_msg_string());
    }
    // The counts are the mesh's own. Exporters often get those of the file's accessors wrong.
    const draco::Mesh& mesh = *decoded.value();
    require_within(most::vertices, totals.vertices += mesh.num_points(), "vertices");
    require_within(most::triangles, totals.triangles += mesh.num_faces(), "triangles");

    primitive.mode = TINYGLTF_MODE_TRIANGLES; // Even if it was a strip.
    primitive.indices = add_accessor(model, size_t{3} * mesh.num_faces(), 1,
                                     TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT, totals);
    Bytes& indices = model.buffers.back().data;
    for (uint32_t face = 0; face < mesh.num_faces(); ++face) {
        const draco::Mesh::Face& points = mesh.face(draco::FaceIndex{face});
        const uint32_t corners[]{points[0].value(), points[1].value(), points[2].value()};
        std::memcpy(&indices[face * sizeof corners], corners, sizeof corners);
    }
    for (auto& [name, accessor] : primitive.attributes) {
        if (const tinygltf::Value& id = member(member(packed, "attributes"), name.c_str());
            id.IsInt()) {
            const bool normalized = at(model.accessors, accessor).normalized;
            accessor = add_attribute(model, mesh, id.GetNumberAsInt(), view, totals);
            model.accessors.back().normalized |= normalized; // Encoders may leave it to the file.
        }
    }
}

#else

void decode(Model&, tinygltf::Primitive&, const tinygltf::Value&, Totals&) {
    throw Fault{"it requires KHR_draco_mesh_compression, and this was built without libdraco",
                "Install libdraco (libdraco-dev on Debian), run CMake again and rebuild. Or export "
                "the model again without Draco compression."};
}

#endif

} // namespace

void decompress(Model& model, const std::vector<Placement>& placements, Remarks& remarks) {
    std::set<int> meshes;
    for (const Placement& placement : placements) {
        meshes.insert(placement.mesh);
    }
    Totals totals;
    for (const int mesh : meshes) {
        for (tinygltf::Primitive& primitive : at(model.meshes, mesh).primitives) {
            const auto& packed = extension(primitive.extensions, "KHR_draco_mesh_compression");
            const auto position = primitive.attributes.find("POSITION");
            // A file may hold the plain data as well, for readers that cannot decode.
            if (packed.IsObject() && position != primitive.attributes.end() &&
                at(model.accessors, position->second).bufferView < 0 &&
                primitive.mode >= TINYGLTF_MODE_TRIANGLES) {
                remarks.progress.show("decoding Draco meshes", static_cast<size_t>(mesh),
                                      model.meshes.size());
                decode(model, primitive, packed, totals);
            }
        }
    }
}

} // namespace ff::gltf
