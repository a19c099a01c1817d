#pragma once

#include "gltf_reader.hpp"

// What glTF 2.0 says of each property that we rely on. tinygltf takes a property of the wrong type
// for a missing one, so that an offset of -4 would be read as 0 and draw the wrong picture.
namespace ff::gltf::schema {

enum class Kind {
    object,
    whole, // From 0 to 2^31 - 1.
    // A whole number, which tinygltf is shown as "extras". Version 2.7 refuses indices that are in
    // no buffer view, as compressed ones are.
    indices,
    number,
    boolean,
    text,
    uri,
    hidden, // Of no use to us, so tinygltf is not shown it and cannot stumble on it.
};

// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): in the order that the rules give them
struct Rule {
    std::string_view key; // "*" is any.
    Kind kind = Kind::object;
    const char* refers_to = nullptr; // The list at the top of the file that this is an index into.
    std::span<const Rule> members{};
    uint64_t longest = 0;       // Not 0: this is a list of such values.
    bool only_if_whole = false; // Otherwise nothing reads it, so it may be anything.

    // A list of numbers is a vector or a matrix, and must have just that length.
    bool exactly() const { return kind == Kind::number; }
};

constexpr Rule references(const char* key, const char* refers_to) {
    return {key, Kind::whole, refers_to, {}, most::items};
}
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

constexpr Rule shine(Rule rule) {
    rule.only_if_whole = true;
    return rule;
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
constexpr Rule draco_attributes[]{whole("*")};
constexpr Rule draco[]{whole("bufferView", "bufferViews"), object("attributes", draco_attributes)};
constexpr Rule primitive_extensions[]{object("KHR_draco_mesh_compression", draco)};
constexpr Rule primitive[]{
    object("attributes", attributes),         {"indices", Kind::indices, "accessors"},
    whole("material", "materials"),           whole("mode"),
    list("targets", attributes, most::items), object("extensions", primitive_extensions)};
constexpr Rule mesh[]{list("primitives", primitive, most::items)};
constexpr Rule skin[]{references("joints", "nodes"), whole("inverseBindMatrices", "accessors")};
constexpr Rule node[]{
    whole("mesh", "meshes"),         whole("skin", "skins"), whole("camera", "cameras"),
    references("children", "nodes"), numbers("matrix", 16),  numbers("translation", 3),
    numbers("rotation", 4),          numbers("scale", 3),    {"extensions", Kind::hidden}};
constexpr Rule scene[]{references("nodes", "nodes"), {"extensions", Kind::hidden}};

constexpr Rule uv_transform[]{
    numbers("offset", 2), {"rotation", Kind::number}, numbers("scale", 2), whole("texCoord")};
constexpr Rule texture_extensions[]{object("KHR_texture_transform", uv_transform)};
constexpr Rule texture_use[]{whole("index", "textures"), whole("texCoord"),
                             object("extensions", texture_extensions),
                             shine({"scale", Kind::number}), shine({"strength", Kind::number})};
constexpr Rule surface[]{numbers("baseColorFactor", 4),
                         object("baseColorTexture", texture_use),
                         {"metallicFactor", Kind::number},
                         shine({"roughnessFactor", Kind::number}),
                         object("metallicRoughnessTexture", texture_use)};
constexpr Rule diffuse[]{numbers("diffuseFactor", 4), object("diffuseTexture", texture_use),
                         shine(numbers("specularFactor", 3)),
                         shine({"glossinessFactor", Kind::number}),
                         shine(object("specularGlossinessTexture", texture_use))};
constexpr Rule strength[]{{"emissiveStrength", Kind::number}};
constexpr Rule transmission[]{{"transmissionFactor", Kind::number}};
constexpr Rule material_extensions[]{object("KHR_materials_pbrSpecularGlossiness", diffuse),
                                     object("KHR_materials_emissive_strength", strength),
                                     object("KHR_materials_transmission", transmission)};
constexpr Rule material[]{object("pbrMetallicRoughness", surface),
                          object("normalTexture", texture_use),
                          object("occlusionTexture", texture_use),
                          object("emissiveTexture", texture_use),
                          numbers("emissiveFactor", 3),
                          object("extensions", material_extensions),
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
                     list("skins", skin, most::resources),
                     list("scenes", scene, most::resources),
                     whole("scene", "scenes"),
                     list("materials", material, most::resources),
                     list("textures", texture, most::resources),
                     list("images", image, most::resources),
                     list("samplers", sampler, most::resources),
                     {"extensionsUsed", Kind::text, nullptr, {}, most::resources},
                     {"extensionsRequired", Kind::text, nullptr, {}, most::resources},
                     {"animations", Kind::hidden},
                     {"cameras", Kind::hidden},
                     {"extensions", Kind::hidden}};
constexpr Rule file = object("", top);
constexpr Rule extras{"extras", Kind::hidden}; // Any object may have these.

// The extensions that we read.
constexpr std::string_view supported[]{"KHR_draco_mesh_compression",
                                       "KHR_materials_emissive_strength",
                                       "KHR_materials_pbrSpecularGlossiness",
                                       "KHR_materials_transmission",
                                       "KHR_materials_unlit",
                                       "KHR_mesh_quantization",
                                       "KHR_texture_transform"};

// Those that change only lighting or shine, so that a model can do without even if it says not.
constexpr std::string_view only_lighting[]{"EXT_lights_ies",
                                           "EXT_lights_image_based",
                                           "EXT_materials_bump",
                                           "KHR_lights_punctual",
                                           "KHR_materials_anisotropy",
                                           "KHR_materials_clearcoat",
                                           "KHR_materials_diffuse_transmission",
                                           "KHR_materials_dispersion",
                                           "KHR_materials_ior",
                                           "KHR_materials_iridescence",
                                           "KHR_materials_sheen",
                                           "KHR_materials_specular",
                                           "KHR_materials_volume"};

// What to do about one that we lack, by a word in its name.
constexpr std::pair<std::string_view, std::string_view> advice[]{
    {"meshopt", "Export it again without meshopt compression, which gltfpack adds with -c."},
    {"basisu", "Its textures are KTX2. Export it again with PNG or JPEG textures."},
    {"webp", "Its textures are WebP. Export it again with PNG or JPEG textures."},
    {"avif", "Its textures are AVIF. Export it again with PNG or JPEG textures."},
    {"", "Export it again without that; docs/models.md lists the extensions that are read."}};

} // namespace ff::gltf::schema
