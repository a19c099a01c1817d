#include "gltf_convert.hpp"

#include "gltf_document.hpp"

#include <tiny_gltf.h>

namespace ff::gltf {
namespace {

// The survey has seen that none of these is negative.
size_t whole(auto number) {
    return static_cast<size_t>(number);
}

Reference reference(int index) {
    return index < 0 ? Reference{} : whole(index);
}

// What `function` makes of each item.
template <typename Item>
auto each(std::vector<Item>& items, const auto& function) {
    std::vector<decltype(function(items[0]))> results(items.size());
    for (size_t i = 0; i < items.size(); ++i) {
        results[i] = function(items[i]);
    }
    return results;
}

View convert(const tinygltf::BufferView& from) {
    return {whole(from.buffer), from.byteOffset, from.byteLength, from.byteStride};
}

Node convert(tinygltf::Node& from) {
    return {reference(from.mesh),        std::move(from.children), std::move(from.matrix),
            std::move(from.translation), std::move(from.rotation), std::move(from.scale)};
}

Accessor convert(const tinygltf::Accessor& from) {
    Accessor to{
        .view = reference(from.bufferView),
        .offset = from.byteOffset,
        .count = from.count,
        .components = whole(tinygltf::GetNumComponentsInType(static_cast<uint32_t>(from.type))),
        .component_type = from.componentType,
        .normalized = from.normalized,
    };
    if (const auto& sparse = from.sparse; sparse.isSparse) {
        to.sparse = Sparse{whole(sparse.count),
                           whole(sparse.indices.bufferView),
                           whole(sparse.indices.byteOffset),
                           sparse.indices.componentType,
                           whole(sparse.values.bufferView),
                           whole(sparse.values.byteOffset)};
    }
    return to;
}

Material convert(const tinygltf::Material& from) {
    const std::vector<double>& color = from.pbrMetallicRoughness.baseColorFactor;
    const tinygltf::TextureInfo& texture = from.pbrMetallicRoughness.baseColorTexture;
    Material to{
        .color = {color.at(0), color.at(1), color.at(2), color.at(3)},
        .texture = reference(texture.index),
        .uv_set = texture.texCoord,
        .alpha_mode = from.alphaMode,
        .alpha_cutoff = from.alphaCutoff,
        .double_sided = from.doubleSided,
        .unlit = from.extensions.contains("KHR_materials_unlit"),
    };
    const auto found = texture.extensions.find("KHR_texture_transform");
    if (found != texture.extensions.end()) {
        const tinygltf::Value& given = found->second;
        const auto number = [&](const char* key, size_t index, double otherwise) {
            if (!given.Has(key)) {
                return otherwise;
            }
            const tinygltf::Value& value = given.Get(key);
            return value.IsArray()
                       ? value.Get<tinygltf::Value::Array>().at(index).GetNumberAsDouble()
                       : value.GetNumberAsDouble();
        };
        to.uv_set = static_cast<int>(number("texCoord", 0, to.uv_set));
        to.uv_transform = UvTransform{{number("offset", 0, 0), number("offset", 1, 0)},
                                      number("rotation", 0, 0),
                                      {number("scale", 0, 1), number("scale", 1, 1)}};
    }
    return to;
}

Primitive convert(const tinygltf::Primitive& from, const std::vector<Material>& materials) {
    const auto attribute = [&](const std::string& name) {
        const auto found = from.attributes.find(name);
        return found == from.attributes.end() ? Reference{} : reference(found->second);
    };
    Primitive to{from.mode,
                 reference(from.indices),
                 reference(from.material),
                 attribute("POSITION"),
                 attribute("NORMAL"),
                 attribute("COLOR_0")};
    if (to.material && materials.at(*to.material).texture) {
        to.uv = attribute("TEXCOORD_" + std::to_string(materials[*to.material].uv_set));
    }
    return to;
}

Texture convert(const tinygltf::Texture& from, const std::vector<tinygltf::Sampler>& samplers) {
    if (from.sampler < 0) {
        return {reference(from.source)};
    }
    const tinygltf::Sampler& sampler = samplers.at(whole(from.sampler));
    return {reference(from.source), sampler.magFilter, sampler.minFilter, sampler.wrapS,
            sampler.wrapT};
}

Image convert(tinygltf::Image& from) {
    if (from.uri.empty()) {
        return {.view = reference(from.bufferView), .bytes = std::move(from.image)};
    }
    return {.file = {from.image.begin(), from.image.end()}};
}

} // namespace

Document::Document() = default;
Document::~Document() = default;

void convert(tinygltf::Model& model, const std::vector<std::string>& notes, Document& document) {
    const auto plainly = [](auto& from) { return convert(from); };
    document.buffers = each(model.buffers, [](auto& from) { return std::move(from.data); });
    document.views = each(model.bufferViews, plainly);
    document.accessors = each(model.accessors, plainly);
    document.nodes = each(model.nodes, plainly);
    document.images = each(model.images, plainly);
    document.textures =
        each(model.textures, [&](auto& from) { return convert(from, model.samplers); });
    bool other_maps = false;
    document.materials = each(model.materials, [&](const tinygltf::Material& from) {
        other_maps = other_maps || from.normalTexture.index >= 0 ||
                     from.occlusionTexture.index >= 0 || from.emissiveTexture.index >= 0 ||
                     from.pbrMetallicRoughness.metallicRoughnessTexture.index >= 0;
        return convert(from);
    });
    bool morphs = false;
    document.meshes = each(model.meshes, [&](tinygltf::Mesh& mesh) {
        return each(mesh.primitives, [&](const tinygltf::Primitive& from) {
            morphs = morphs || !from.targets.empty();
            return convert(from, document.materials);
        });
    });
    if (!model.scenes.empty()) {
        document.roots = model.scenes.at(reference(model.defaultScene).value_or(0)).nodes;
    }
    document.notes = notes;
    if (other_maps) {
        document.notes.emplace_back("textures other than base colour are ignored");
    }
    if (morphs) {
        document.notes.emplace_back("morph targets are ignored");
    }
}

} // namespace ff::gltf
