#include "model.hpp"

#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <tiny_gltf.h>

void require(bool holds, const std::string& otherwise) {
    if (!holds) {
        fail("cannot draw this model: " + otherwise);
    }
}

// tinygltf checks few of a file's indices, so every one goes through here.
const auto& item(const auto& list, int index) {
    require(index >= 0 && static_cast<size_t>(index) < list.size(), "an index leads nowhere");
    return list[static_cast<size_t>(index)];
}

const uint8_t* view_bytes(const tinygltf::Model& file, const tinygltf::BufferView& view) {
    const std::vector<uint8_t>& buffer = item(file.buffers, view.buffer).data;
    require(view.byteOffset <= buffer.size() && view.byteLength <= buffer.size() - view.byteOffset,
            "a buffer view overruns its buffer");
    return buffer.data() + view.byteOffset;
}

// A double holds any of them exactly. glTF's bytes are in the order that our CPUs use.
double read_number(const uint8_t* bytes, const tinygltf::Accessor& accessor) {
    const auto read = [&](auto number, double largest) {
        std::memcpy(&number, bytes, sizeof number);
        return accessor.normalized ? number / largest : number;
    };
    switch (accessor.componentType) {
    case TINYGLTF_COMPONENT_TYPE_FLOAT:
        return read(float{}, 1);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE:
        return read(uint8_t{}, 255);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT:
        return read(uint16_t{}, 65535);
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT:
        return read(uint32_t{}, 1);
    default:
        fail("cannot draw this model: it has a kind of number that we do not read");
    }
}

// Each element, with 0, 0, 0, 1 for the parts that it lacks.
std::vector<glm::dvec4> read_accessor(const tinygltf::Model& file, int index) {
    const tinygltf::Accessor& accessor = item(file.accessors, index);
    require(!accessor.sparse.isSparse, "we do not read sparse accessors");
    const tinygltf::BufferView& view = item(file.bufferViews, accessor.bufferView);
    const int parts = tinygltf::GetNumComponentsInType(static_cast<uint32_t>(accessor.type));
    const int width =
        tinygltf::GetComponentSizeInBytes(static_cast<uint32_t>(accessor.componentType));
    require(parts >= 1 && parts <= 4 && width >= 1, "an accessor has the wrong type");

    const size_t size = static_cast<size_t>(parts) * static_cast<size_t>(width);
    const size_t stride = view.byteStride != 0 ? view.byteStride : size;
    const size_t room = view.byteLength - std::min(accessor.byteOffset, view.byteLength);
    require(size <= room && accessor.count <= (room - size) / stride + 1,
            "an accessor overruns its buffer view");

    const uint8_t* first = view_bytes(file, view) + accessor.byteOffset;
    std::vector<glm::dvec4> elements(accessor.count, {0, 0, 0, 1});
    for (size_t element = 0; element < accessor.count; ++element) {
        const uint8_t* next = first + element * stride;
        for (int part = 0; part < parts; ++part, next += width) {
            elements[element][part] = read_number(next, accessor);
        }
    }
    return elements;
}

VkSamplerAddressMode address_mode(int wrap) {
    switch (wrap) {
    case TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE:
        return VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
    case TINYGLTF_TEXTURE_WRAP_MIRRORED_REPEAT:
        return VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT;
    default:
        return VK_SAMPLER_ADDRESS_MODE_REPEAT;
    }
}

Texture read_texture(const tinygltf::Model& file, const tinygltf::Texture& given) {
    const tinygltf::Image& image = item(file.images, given.source);
    const std::string name = "the model's picture " + image.uri.substr(0, 100);
    Texture texture;
    if (image.bufferView >= 0) {
        const tinygltf::BufferView& view = item(file.bufferViews, image.bufferView);
        texture.pixels = decode_pixels(view_bytes(file, view), view.byteLength, name);
    } else {
        texture.pixels = decode_pixels(image.image.data(), image.image.size(), name);
    }
    if (given.sampler >= 0) {
        const tinygltf::Sampler& sampler = item(file.samplers, given.sampler);
        const bool nearest = sampler.magFilter == TINYGLTF_TEXTURE_FILTER_NEAREST;
        texture.filter = nearest ? VK_FILTER_NEAREST : VK_FILTER_LINEAR;
        texture.across = address_mode(sampler.wrapS);
        texture.down = address_mode(sampler.wrapT);
    }
    return texture;
}

// The file, what we have made of it so far, and what has been read already.
struct Loader {
    tinygltf::Model file;
    Model model;
    std::map<int, std::vector<Draw>> meshes;
    std::map<int, bool> visited;
    std::map<std::pair<int, VkFormat>, size_t> textures;
};

// The light that a surface gives off by itself.
glm::vec3 read_emission(const tinygltf::Material& given) {
    if (given.emissiveFactor.size() != 3) {
        return glm::vec3(0);
    }
    double strength = 1;
    const auto found = given.extensions.find("KHR_materials_emissive_strength");
    if (found != given.extensions.end() && found->second.Has("emissiveStrength")) {
        strength = found->second.Get("emissiveStrength").GetNumberAsDouble();
    }
    return glm::max(strength * glm::make_vec3(given.emissiveFactor.data()), 0.0);
}

// Its place among the model's textures. Each is read once for each format that it is used in.
uint32_t find_texture(Loader& loader, const auto& use, VkFormat read_as) {
    if (use.index < 0) {
        return 0;
    }
    require(use.texCoord == 0, "we read only TEXCOORD_0");
    require(use.extensions.empty(), "we do not read texture transforms");
    size_t& place = loader.textures[{use.index, read_as}];
    if (place == 0) {
        place = loader.model.textures.size();
        loader.model.textures.push_back(
            read_texture(loader.file, item(loader.file.textures, use.index)));
        loader.model.textures.back().pixels.format = read_as;
    }
    return static_cast<uint32_t>(place);
}

Material read_material(Loader& loader, const tinygltf::Material& given) {
    const tinygltf::PbrMetallicRoughness& pbr = given.pbrMetallicRoughness;
    require(pbr.baseColorFactor.size() == 4, "a colour does not have four parts");
    Material material{.color = glm::make_vec4(pbr.baseColorFactor.data())};
    material.double_sided = given.doubleSided;
    material.unlit = given.extensions.contains("KHR_materials_unlit");
    material.alpha_cutoff = given.alphaMode == "MASK" ? static_cast<float>(given.alphaCutoff) : 0;
    material.blended = given.alphaMode == "BLEND";
    material.emission = read_emission(given);
    material.metallic = static_cast<float>(pbr.metallicFactor);
    material.roughness = static_cast<float>(pbr.roughnessFactor);
    material.occlusion_strength = static_cast<float>(given.occlusionTexture.strength);
    if (given.normalTexture.index >= 0) {
        material.normal_scale = static_cast<float>(given.normalTexture.scale);
    }

    const VkFormat color = VK_FORMAT_R8G8B8A8_SRGB;
    const VkFormat data = VK_FORMAT_R8G8B8A8_UNORM; // Numbers, which no curve must bend.
    material.textures[color_map] = find_texture(loader, pbr.baseColorTexture, color);
    material.textures[metal_rough_map] = find_texture(loader, pbr.metallicRoughnessTexture, data);
    material.textures[normal_map] = find_texture(loader, given.normalTexture, data);
    material.textures[emission_map] = find_texture(loader, given.emissiveTexture, color);
    if (given.occlusionTexture.texCoord == 0) { // It often has coordinates of its own: do without.
        material.textures[occlusion_map] = find_texture(loader, given.occlusionTexture, data);
    }
    return material;
}

Draw read_primitive(Loader& loader, const tinygltf::Primitive& primitive) {
    require(primitive.mode == TINYGLTF_MODE_TRIANGLES, "we read only lists of triangles");
    require(primitive.targets.empty(), "we do not read morph targets");
    require(primitive.attributes.contains("POSITION"), "a mesh has no positions");
    Model& model = loader.model;
    Draw draw{.first_index = static_cast<uint32_t>(model.indices.size()),
              .first_vertex = static_cast<int32_t>(model.vertices.size())};

    const auto positions = read_accessor(loader.file, primitive.attributes.at("POSITION"));
    const size_t count = positions.size();
    const auto attribute = [&](const std::string& name, glm::dvec4 otherwise) {
        const auto found = primitive.attributes.find(name);
        auto values = found == primitive.attributes.end()
                          ? std::vector<glm::dvec4>(count, otherwise)
                          : read_accessor(loader.file, found->second);
        require(values.size() == count, name + " has the wrong number of elements");
        return values;
    };
    const auto normals = attribute("NORMAL", glm::dvec4(0));
    const auto uvs = attribute("TEXCOORD_0", glm::dvec4(0));
    const auto colors = attribute("COLOR_0", glm::dvec4(1));
    const auto tangents = attribute("TANGENT", glm::dvec4(0));
    for (size_t vertex = 0; vertex < count; ++vertex) {
        model.vertices.push_back(
            {positions[vertex], normals[vertex], uvs[vertex], colors[vertex], tangents[vertex]});
    }

    if (primitive.indices >= 0) {
        for (const glm::dvec4& index : read_accessor(loader.file, primitive.indices)) {
            require(index.x >= 0 && index.x < static_cast<double>(count), "a vertex is missing");
            model.indices.push_back(static_cast<uint32_t>(index.x));
        }
    } else {
        for (uint32_t index = 0; index < count; ++index) {
            model.indices.push_back(index);
        }
    }
    draw.index_count = static_cast<uint32_t>(model.indices.size()) - draw.first_index;
    if (primitive.material >= 0) {
        draw.material = read_material(loader, item(loader.file.materials, primitive.material));
    }
    return draw;
}

// Each mesh is read once, however many nodes use it.
const std::vector<Draw>& read_mesh(Loader& loader, int index) {
    if (!loader.meshes.contains(index)) {
        for (const tinygltf::Primitive& primitive : item(loader.file.meshes, index).primitives) {
            loader.meshes[index].push_back(read_primitive(loader, primitive));
        }
    }
    return loader.meshes[index];
}

glm::mat4 local_transform(const tinygltf::Node& node) {
    glm::dmat4 matrix(1.0);
    if (node.matrix.size() == 16) {
        matrix = glm::make_mat4(node.matrix.data());
    }
    if (node.translation.size() == 3) {
        matrix = glm::translate(matrix, glm::make_vec3(node.translation.data()));
    }
    if (const std::vector<double>& q = node.rotation; q.size() == 4) {
        matrix *= glm::mat4_cast(glm::dquat(q[3], q[0], q[1], q[2])); // glm takes w first.
    }
    if (node.scale.size() == 3) {
        matrix = glm::scale(matrix, glm::make_vec3(node.scale.data()));
    }
    return matrix;
}

void read_node(Loader& loader, int index, const glm::mat4& parent) {
    const tinygltf::Node& node = item(loader.file.nodes, index);
    require(!loader.visited[index], "its nodes do not form a tree");
    loader.visited[index] = true;
    require(node.skin < 0, "we do not read skins. Export it without its skeleton.");
    require(!node.extensions.contains("EXT_mesh_gpu_instancing"), "we do not read its instancing");

    const glm::mat4 transform = parent * local_transform(node);
    if (node.mesh >= 0) {
        for (Draw draw : read_mesh(loader, node.mesh)) {
            draw.transform = transform;
            draw.number = static_cast<uint32_t>(loader.model.draws.size());
            loader.model.draws.push_back(draw);
        }
    }
    for (int child : node.children) {
        read_node(loader, child, transform);
    }
}

// Finds the middle of each draw, and a sphere around them all.
void measure(Model& model) {
    glm::vec3 low(INFINITY);
    glm::vec3 high(-INFINITY);
    for (Draw& draw : model.draws) {
        const Vertex* vertices = model.vertices.data() + draw.first_vertex;
        for (uint32_t next = 0; next < draw.index_count; ++next) {
            const Vertex& vertex = vertices[model.indices[draw.first_index + next]];
            const glm::vec3 point = draw.transform * glm::vec4(vertex.position, 1);
            low = glm::min(low, point);
            high = glm::max(high, point);
            draw.centre += point / static_cast<float>(draw.index_count);
        }
    }
    model.bounds = {(low + high) / 2.0F, glm::distance(low, high) / 2};
    require(std::isnormal(model.bounds.radius), "it is empty, or has no size that we can use");
}

// In place of tinygltf's decoder. We decode only the pictures that we draw.
bool keep_bytes(tinygltf::Image* image, int, std::string*, std::string*, int, int,
                const uint8_t* bytes, int size, void*) {
    if (image->bufferView < 0) {
        image->image.assign(bytes, bytes + size);
    }
    return true;
}

Model load_model(const std::string& path) {
    Loader loader;
    tinygltf::TinyGLTF parser;
    parser.SetImageLoader(keep_bytes, nullptr);
    std::string error;
    std::string warning;
    const bool parsed = std::ifstream(path).peek() == 'g' // A .glb starts with "glTF".
                            ? parser.LoadBinaryFromFile(&loader.file, &error, &warning, path)
                            : parser.LoadASCIIFromFile(&loader.file, &error, &warning, path);
    // First, since a missing extension is often why the parser gave up.
    for (const std::string& extension : loader.file.extensionsRequired) {
        require(extension == "KHR_materials_unlit" ||
                    extension == "KHR_materials_emissive_strength",
                "it needs " + extension);
    }
    require(parsed, path + " could not be read as glTF. " + error);

    loader.model.textures.push_back({Pixels{{1, 1}, {255, 255, 255, 255}}});
    for (int root : item(loader.file.scenes, std::max(loader.file.defaultScene, 0)).nodes) {
        read_node(loader, root, glm::mat4(1.0F));
    }
    measure(loader.model);
    std::cout << "Read " << loader.model.indices.size() / 3 << " triangles, for "
              << loader.model.draws.size() << " draws\n";
    return std::move(loader.model);
}
