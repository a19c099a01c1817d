// The only file that sees tinygltf. It works with versions 2.7 to 2.9.
#include "gltf_document.hpp"
#include "gltf_files.hpp"
#include "gltf_limits.hpp"
#include "gltf_survey.hpp"
#include "progress.hpp"

#include <tiny_gltf.h>

#include <algorithm>

namespace ff::gltf {
namespace {

// tinygltf opens no file itself, but asks this: first for the buffers, then for the images.
struct Files {
    const std::string& folder;
    const std::vector<size_t>& buffer_lengths;
    Progress& progress;
    size_t buffers_read = 0;
};

bool read_for_tinygltf(Bytes* bytes, std::string*, const std::string& disguised, void* user) {
    Files& files = *static_cast<Files*>(user);
    std::string name = disguised;
    std::replace(name.begin(), name.end(), plus_in_disguise, '+');
    if (files.buffers_read == files.buffer_lengths.size()) {
        // Most images are maps that we never draw. The name will do until one is needed.
        bytes->assign(name.begin(), name.end());
        return true;
    }
    files.progress.show("reading buffers", files.buffers_read, files.buffer_lengths.size());
    try {
        const size_t length = files.buffer_lengths[files.buffers_read++];
        *bytes = read_file(local_path(files.folder, name), length);
    } catch (const Fault& fault) {
        throw Fault{"its buffer " + printable(name) + ": " + fault.what(),
                    "A .gltf file needs the files that came with it, whole and in their places."};
    }
    return true;
}

// Decodes nothing. An image in a view is left alone, as nobody has yet checked the view's range.
bool keep_image(tinygltf::Image* image, int, std::string*, std::string*, int, int,
                const unsigned char* bytes, int size, void*) {
    if (image->bufferView < 0) {
        image->image.assign(bytes, bytes + size);
    }
    return true;
}

// A template, so that it can ask whether this version has the last callback.
template <typename Callbacks = tinygltf::FsCallbacks>
Callbacks callbacks_for(Files& files) {
    Callbacks callbacks{};
    callbacks.user_data = &files;
    callbacks.FileExists = [](const std::string&, void*) { return true; };
    callbacks.ExpandFilePath = [](const std::string& name, void*) { return name; };
    callbacks.ReadWholeFile = read_for_tinygltf;
    callbacks.WriteWholeFile = [](auto...) { return false; };
    if constexpr (requires { callbacks.GetFileSizeInBytes; }) {
        callbacks.GetFileSizeInBytes = [](size_t* size, std::string*, const std::string&, void*) {
            *size = 1; // read_file has a limit of its own.
            return true;
        };
    }
    return callbacks;
}

tinygltf::Model load(const Bytes& file, Files files) {
    tinygltf::TinyGLTF loader;
    loader.SetFsCallbacks(callbacks_for(files));
    loader.SetImageLoader(keep_image, nullptr);
    tinygltf::Model model;
    std::string error;
    std::string warning;
    const auto size = static_cast<unsigned>(file.size());
    const auto* text = reinterpret_cast<const char*>(file.data());
    bool loaded = false;
    try {
        loaded = is_glb(file)
                     ? loader.LoadBinaryFromMemory(&model, &error, &warning, file.data(), size)
                     : loader.LoadASCIIFromString(&model, &error, &warning, text, size, "");
    } catch (const std::out_of_range&) {
        throw Fault{"one of its buffers or images is empty"};
    }
    // It may also succeed with an error, having dropped the part that was wrong.
    if (!loaded || !error.empty()) {
        if (error.starts_with("Failed to decode 'uri'") ||
            error.starts_with("File size mismatch")) {
            throw Fault{"data embedded in it is cut short, or is not the length that it states"};
        }
        throw Fault{
            printable(error.empty() ? "tinygltf gave up" : error.substr(0, error.find('\n')))};
    }
    if (!model.asset.version.starts_with("2.") || model.asset.minVersion > "2.0") {
        const std::string& needed = std::max(model.asset.version, model.asset.minVersion);
        throw Fault{"it needs a reader of glTF " + printable(needed) + ", and this reads 2.0"};
    }
    return model;
}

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

Document parse(Bytes file, const std::string& folder, Progress& progress) {
    const std::span<char> json = json_of(file);
    const Survey found = survey(json, file.size(), progress);
    if (json.size() > 16'000'000) { // tinygltf will be silent for about a second, or longer.
        progress.say("parsing " + std::to_string(json.size() / 1'000'000) + " MB of JSON");
    }
    tinygltf::Model model = load(file, {folder, found.buffer_file_lengths, progress});

    bool other_maps = false;
    std::vector<Material> materials = each(model.materials, [&](const tinygltf::Material& from) {
        other_maps = other_maps || from.normalTexture.index >= 0 ||
                     from.occlusionTexture.index >= 0 || from.emissiveTexture.index >= 0 ||
                     from.pbrMetallicRoughness.metallicRoughnessTexture.index >= 0;
        return convert(from);
    });
    bool morphs = false;
    std::vector<std::vector<Primitive>> meshes = each(model.meshes, [&](tinygltf::Mesh& mesh) {
        return each(mesh.primitives, [&](const tinygltf::Primitive& from) {
            morphs = morphs || !from.targets.empty();
            return convert(from, materials);
        });
    });
    const auto plainly = [](auto& from) { return convert(from); };
    Document to{
        .buffers = each(model.buffers, [](auto& from) { return std::move(from.data); }),
        .views = each(model.bufferViews, plainly),
        .accessors = each(model.accessors, plainly),
        .meshes = std::move(meshes),
        .nodes = each(model.nodes, plainly),
        .materials = std::move(materials),
        .textures = each(model.textures, [&](auto& from) { return convert(from, model.samplers); }),
        .images = each(model.images, plainly),
        .notes = found.notes,
    };
    if (!model.scenes.empty()) {
        to.roots = model.scenes.at(reference(model.defaultScene).value_or(0)).nodes;
    }
    if (other_maps) {
        to.notes.emplace_back("textures other than base colour are ignored");
    }
    if (morphs) {
        to.notes.emplace_back("morph targets are ignored");
    }
    return to;
}

} // namespace ff::gltf
