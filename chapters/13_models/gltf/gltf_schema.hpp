#pragma once

#include "gltf_limits.hpp"

#include <span>

// What glTF 2.0 says of each property that we rely on. tinygltf takes a property of the wrong type
// for a missing one, so that an offset of -4 would be read as 0 and draw the wrong picture.
namespace ff::gltf::schema {

enum class Kind {
    object,
    whole, // From 0 to 2^31 - 1.
    number,
    boolean,
    text,
    uri,
    hidden, // Of no use to us, so tinygltf is not shown it and cannot stumble on it.
};

struct Rule {
    const char* key = ""; // "*" is any.
    Kind kind = Kind::object;
    const char* refers_to = nullptr; // The list at the top of the file that this is an index into.
    std::span<const Rule> members{};
    uint64_t longest = 0; // Not 0: this is a list of such values.

    // A list of numbers is a vector or a matrix, and must have just that length.
    bool exactly() const { return kind == Kind::number; }
};

constexpr Rule whole(const char* key, const char* refers_to = nullptr) {
    return {key, Kind::whole, refers_to};
}
constexpr Rule object(const char* key, std::span<const Rule> members) {
    return {key, Kind::object, nullptr, members};
}
constexpr Rule list(const char* key, std::span<const Rule> members, uint64_t longest) {
    return {key, Kind::object, nullptr, members, longest};
}
constexpr Rule numbers(const char* key, uint64_t count) {
    return {key, Kind::number, nullptr, {}, count};
}

constexpr Rule buffer[]{whole("byteLength"), {"uri", Kind::uri}};
constexpr Rule view[]{whole("buffer", "buffers"), whole("byteOffset"), whole("byteLength"),
                      whole("byteStride")};
constexpr Rule sparse_part[]{whole("bufferView", "bufferViews"), whole("byteOffset"),
                             whole("componentType")};
constexpr Rule sparse[]{whole("count"), object("indices", sparse_part),
                        object("values", sparse_part)};
constexpr Rule accessor[]{whole("bufferView", "bufferViews"),
                          whole("byteOffset"),
                          whole("componentType"),
                          whole("count"),
                          {"normalized", Kind::boolean},
                          object("sparse", sparse)};

constexpr Rule attributes[]{whole("*", "accessors")};
constexpr Rule primitive[]{object("attributes", attributes), whole("indices", "accessors"),
                           whole("material", "materials"), whole("mode"),
                           list("targets", attributes, most::items)};
constexpr Rule mesh[]{list("primitives", primitive, most::items)};
constexpr Rule node[]{
    whole("mesh", "meshes"),     whole("skin", "skins"),
    whole("camera", "cameras"),  {"children", Kind::whole, "nodes", {}, most::items},
    numbers("matrix", 16),       numbers("translation", 3),
    numbers("rotation", 4),      numbers("scale", 3),
    {"extensions", Kind::hidden}};
constexpr Rule scene[]{{"nodes", Kind::whole, "nodes", {}, most::items},
                       {"extensions", Kind::hidden}};

constexpr Rule uv_transform[]{
    numbers("offset", 2), {"rotation", Kind::number}, numbers("scale", 2), whole("texCoord")};
constexpr Rule texture_extensions[]{object("KHR_texture_transform", uv_transform)};
constexpr Rule texture_use[]{whole("index", "textures"), whole("texCoord"),
                             object("extensions", texture_extensions)};
constexpr Rule surface[]{numbers("baseColorFactor", 4), object("baseColorTexture", texture_use),
                         object("metallicRoughnessTexture", texture_use)};
constexpr Rule material[]{object("pbrMetallicRoughness", surface),
                          object("normalTexture", texture_use),
                          object("occlusionTexture", texture_use),
                          object("emissiveTexture", texture_use),
                          {"alphaMode", Kind::text},
                          {"alphaCutoff", Kind::number},
                          {"doubleSided", Kind::boolean}};
constexpr Rule texture[]{whole("source", "images"), whole("sampler", "samplers")};
constexpr Rule image[]{whole("bufferView", "bufferViews"), {"uri", Kind::uri}};
constexpr Rule sampler[]{whole("magFilter"), whole("minFilter"), whole("wrapS"), whole("wrapT")};

constexpr Rule top[]{list("buffers", buffer, most::resources),
                     list("bufferViews", view, most::items),
                     list("accessors", accessor, most::items),
                     list("meshes", mesh, most::items),
                     list("nodes", node, most::items),
                     list("scenes", scene, most::resources),
                     whole("scene", "scenes"),
                     list("materials", material, most::resources),
                     list("textures", texture, most::resources),
                     list("images", image, most::resources),
                     list("samplers", sampler, most::resources),
                     {"extensionsUsed", Kind::text, nullptr, {}, most::resources},
                     {"extensionsRequired", Kind::text, nullptr, {}, most::resources},
                     {"animations", Kind::hidden},
                     {"skins", Kind::hidden},
                     {"cameras", Kind::hidden},
                     {"extensions", Kind::hidden}};
constexpr Rule file = object("", top);
constexpr Rule extras{"extras", Kind::hidden}; // Any object may have these.

} // namespace ff::gltf::schema
