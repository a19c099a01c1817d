// Damages small models at random. The reader must refuse it by name, or give a scene that is safe
// to draw. The sanitizers watch it do so.
#include "error.hpp"
#include "gltf.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <random>

namespace {

using Random = std::mt19937;

struct Model {
    std::string json;
    std::string data;
};

template <typename Item>
std::string bytes_of(const std::vector<Item>& items) {
    return {reinterpret_cast<const char*>(items.data()), items.size() * sizeof(Item)};
}

const char* const plain_json = R"({"asset":{"version":"2.0"},"scene":0,"scenes":[{"nodes":[0,3]}],
"extensionsUsed":["KHR_texture_transform","KHR_mesh_quantization"],
"nodes":[{"children":[1,2],"translation":[1,2,3],"rotation":[0,0,0,1]},{"mesh":0,"scale":[1,1,-1]},
 {"mesh":1,"matrix":[1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1]},{"mesh":0,"extras":{"a":[1,{"b":2}]}}],
"meshes":[{"primitives":[{"attributes":{"POSITION":0,"NORMAL":1,"TEXCOORD_1":2,"COLOR_0":3},
  "indices":4,"material":0}]},
 {"primitives":[{"attributes":{"POSITION":5},"mode":5,"material":1},
  {"attributes":{"POSITION":0},"mode":6,"indices":4,"targets":[{"POSITION":1}]}]}],
"materials":[{"alphaMode":"MASK","alphaCutoff":0.5,"doubleSided":true,"pbrMetallicRoughness":{
  "baseColorFactor":[1,1,1,1],"baseColorTexture":{"index":0,"texCoord":0,"extensions":{
  "KHR_texture_transform":{"offset":[0,1],"rotation":1,"scale":[2,2],"texCoord":1}}}}},
 {"alphaMode":"BLEND","pbrMetallicRoughness":{"baseColorTexture":{"index":1}}}],
"textures":[{"source":0,"sampler":0},{"source":1}],"samplers":[{"minFilter":9729,"wrapS":33071}],
"images":[{"bufferView":3,"mimeType":"image/png"},{"uri":"data:image/png;base64,AAAA"}],
"accessors":[{"bufferView":0,"componentType":5126,"count":4,"type":"VEC3"},
 {"bufferView":0,"byteOffset":12,"componentType":5120,"normalized":true,"count":4,"type":"VEC3"},
 {"bufferView":0,"byteOffset":12,"componentType":5123,"normalized":true,"count":4,"type":"VEC2"},
 {"bufferView":0,"byteOffset":12,"componentType":5121,"normalized":true,"count":4,"type":"VEC4"},
 {"bufferView":1,"componentType":5121,"count":6,"type":"SCALAR"},
 {"componentType":5122,"count":4,"type":"VEC3","sparse":{"count":2,
  "indices":{"bufferView":1,"byteOffset":1,"componentType":5121},
  "values":{"bufferView":2,"byteOffset":0}}}],
"bufferViews":[{"buffer":0,"byteLength":64,"byteStride":16},
 {"buffer":0,"byteOffset":64,"byteLength":6},{"buffer":1,"byteOffset":0,"byteLength":12},
 {"buffer":0,"byteOffset":72,"byteLength":8}],
"buffers":[{"byteLength":80},
 {"byteLength":12,"uri":"data:application/octet-stream;base64,AQACAAMABAAFAAYA"}]})";

Model plain_model() {
    return {plain_json, bytes_of<float>({0, 0, 0, 1, 1, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 1}) +
                            std::string{"\0\1\2\0\2\3\0\0\x89PNG\r\n\x1A\n", 16}};
}

// One triangle in two skins, and the materials that the plain model lacks.
const char* const skinned_json = R"({"asset":{"version":"2.0"},"scenes":[{"nodes":[0,1,2]}],
"nodes":[{"mesh":0,"skin":0},{"mesh":0,"skin":1},{"children":[3],"scale":[-1,1,1]},
 {"rotation":[0,1,0,1]},{"translation":[1,2,3]}],
"skins":[{"joints":[2,3],"inverseBindMatrices":3},{"joints":[4,3]}],
"meshes":[{"primitives":[{"material":0,"attributes":{"POSITION":0,"NORMAL":0,"TANGENT":2,
 "JOINTS_0":1,"WEIGHTS_0":2,"JOINTS_1":1,"WEIGHTS_1":2}}]}],
"materials":[{"emissiveFactor":[1,0,1],"emissiveTexture":{"index":0},
 "normalTexture":{"index":0,"scale":2},"occlusionTexture":{"index":1,"strength":0.5},
 "pbrMetallicRoughness":{"metallicFactor":0},"extensions":{
 "KHR_materials_emissive_strength":{"emissiveStrength":2},
 "KHR_materials_transmission":{"transmissionFactor":1},
 "KHR_materials_pbrSpecularGlossiness":{"specularFactor":[1,1,1],"glossinessFactor":0.5,
  "diffuseFactor":[1,1,1,1],"diffuseTexture":{"index":1}}}}],
"textures":[{"source":0},{}],"images":[{"uri":"data:image/png;base64,AAAA"}],
"accessors":[{"bufferView":0,"componentType":5126,"count":3,"type":"VEC3"},
 {"bufferView":0,"byteOffset":36,"componentType":5121,"count":3,"type":"VEC4"},
 {"bufferView":0,"byteOffset":48,"componentType":5126,"count":3,"type":"VEC4"},
 {"bufferView":0,"byteOffset":96,"componentType":5126,"count":2,"type":"MAT4"}],
"bufferViews":[{"buffer":0,"byteLength":224}],"buffers":[{"byteLength":224}]})";

Model skinned_model() {
    const std::string identity = bytes_of<float>({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1});
    return {skinned_json, bytes_of<float>({0, 0, 1, 1, 0, 0, 0, 1, 0}) +
                              bytes_of<uint8_t>({0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 9, 9}) +
                              bytes_of<float>({1, 0, 0, 0, 1, 1, 1, 1, 0.5F, 0.5F, 0, 0}) +
                              identity + identity};
}

const char* const draco_json = R"({"asset":{"version":"2.0"},"nodes":[{"mesh":0}],
"extensionsRequired":["KHR_draco_mesh_compression"],
"meshes":[{"primitives":[{"attributes":{"POSITION":0,"NORMAL":1},"indices":2,"mode":4,"extensions":{
 "KHR_draco_mesh_compression":{"bufferView":0,"attributes":{"POSITION":0,"NORMAL":1}}}}]}],
"accessors":[{"componentType":5126,"count":12,"type":"VEC3"},
 {"componentType":5126,"count":12,"type":"VEC3"},{"componentType":5121,"count":12,"type":"SCALAR"}],
"bufferViews":[{"buffer":0,"byteLength":125}],"buffers":[{"byteLength":128}]})";

// The tetrahedron between the origin and 1 along each axis, with flat normals, as libdraco 1.5.5
// packs it: by Edgebreaker, with positions in 11 bits and normals in 8.
Model draco_model() {
    return {draco_json,
            bytes_of<uint8_t>(
                {68, 82, 65,  67, 79,  2,  2,   1,  1, 0,   0,  0,   4,   4,  1,   3,  0,   0,  1,
                 47, 1,  1,   16, 1,   2,  96,  64, 2, 255, 0,  0,   0,   1,  0,   1,  0,   9,  3,
                 0,  0,  2,   1,  1,   9,  3,   0,  1, 3,   1,  1,   1,   0,  3,   3,  1,   16, 1,
                 48, 3,  0,   80, 130, 36, 145, 4,  0, 0,   0,  0,   255, 7,  0,   0,  0,   0,  0,
                 0,  0,  0,   0,  0,   0,  0,   0,  0, 0,   0,  128, 63,  11, 0,   3,  1,   0,  9,
                 3,  1,  48,  19, 85,  5,  173, 10, 4, 8,   61, 84,  133, 0,  181, 10, 169, 43, 240,
                 7,  8,  255, 0,  0,   0,  127, 0,  0, 0,   8,  0,   0,   0})};
}

std::string word(size_t value) {
    return bytes_of<uint32_t>({static_cast<uint32_t>(value)});
}

std::string glb(const Model& model) {
    auto [json, data] = model;
    json.append((4 - json.size() % 4) % 4, ' ');
    return "glTF" + word(2) + word(28 + json.size() + data.size()) + word(json.size()) + "JSON" +
           json + word(data.size()) + std::string{"BIN\0", 4} + data;
}

// Replaces one number, or spoils one name so that its property is missing.
void mutate_json(std::string& json, Random& random) {
    const char* const values[]{"0",    "1",    "2",          "3",          "4",
                               "5",    "6",    "12",         "80",         "252",
                               "5121", "5125", "5126",       "5130",       "-1",
                               "0.5",  "2.0",  "2147483647", "4294967297", "18446744073709551615",
                               "1e38", "null", "\"0\"",      "[]",         "{}"};
    const size_t from = random() % json.size();
    if (random() % 4 == 0) {
        if (const size_t name_end = json.find("\":", from); name_end != json.npos) {
            json[name_end - 1] = 'Q';
        }
    } else if (const size_t first = json.find_first_of("0123456789", from); first != json.npos) {
        json.replace(first, json.find_first_not_of("0123456789.", first) - first,
                     values[random() % std::size(values)]);
    }
}

std::string mutant(const Model& model, Random& random) {
    std::string json = model.json;
    for (auto changes = random() % 3; changes > 0; --changes) {
        mutate_json(json, random);
    }
    std::string file = glb({json, model.data});
    const auto byte = static_cast<char>(random());
    switch (json == model.json ? random() % 6 : 6) {
    case 0:
        file.resize(random() % file.size());
        break;
    case 1:
        file[random() % file.size()] = byte;
        break;
    case 2:
        file[random() % 20] = byte; // The header.
        break;
    case 3:
    case 4:
    case 5:
        file[file.size() - 1 - random() % (model.data.size() + 8)] = byte; // The binary chunk.
        break;
    default:
        break;
    }
    return file;
}

ff::Scene read(const std::string& file, ff::Materials materials = ff::Materials::whole) {
    return ff::read_model({reinterpret_cast<const unsigned char*>(file.data()), file.size()},
                          "mutant.glb", materials);
}

bool is_safe_to_draw(const ff::Scene& scene) {
    bool safe = std::isfinite(scene.bounds.radius) && scene.bounds.radius > 0;
    if (scene.materials_read == ff::Materials::whole) {
        safe = safe && scene.tangents.size() == scene.vertices.size();
    }
    for (const ff::Draw& draw : scene.draws) {
        for (uint32_t corner = 0; corner < draw.index_count; ++corner) {
            const size_t index = scene.indices.at(draw.first_index + corner);
            safe = safe && static_cast<size_t>(draw.first_vertex) + index < scene.vertices.size();
        }
        const ff::SceneTexture texture =
            scene.textures.at(scene.materials.at(draw.material).texture);
        safe =
            safe &&
            std::max({texture.glow_image, texture.metal_rough_image, texture.normal_image,
                      texture.occlusion_image}) < scene.images.size() &&
            std::max({texture.glow_sampling, texture.metal_rough_sampling, texture.normal_sampling,
                      texture.occlusion_sampling}) < scene.samplings.size();
        const ff::Pixels& image = scene.images.at(texture.image);
        safe = safe && draw.index_count % 3 == 0 && texture.sampling < scene.samplings.size() &&
               image.rgba.size() == size_t{4} * image.extent.width * image.extent.height;
    }
    return safe;
}

void try_mutants(const Model& model, unsigned mutants) {
    unsigned refused = 0;
    for (unsigned seed = 0; seed < mutants; ++seed) {
        Random random{seed};
        const auto materials = seed % 2 == 0 ? ff::Materials::whole : ff::Materials::color_and_glow;
        try {
            EXPECT_TRUE(is_safe_to_draw(read(mutant(model, random), materials))) << "seed " << seed;
        } catch (const ff::Error& error) {
            ++refused;
            EXPECT_NE(std::string{error.what()}.find("mutant.glb: "), std::string::npos);
        } catch (const std::exception& error) {
            ADD_FAILURE() << "seed " << seed << " gave no cause: " << error.what();
        }
    }
    // Both outcomes must be common, or the mutations are not reaching the code.
    EXPECT_GT(refused, mutants / 5);
    EXPECT_LT(refused, mutants * 9 / 10);
}

TEST(GltfMutation, EveryMutantIsRefusedByNameOrSafeToDraw) {
    const ff::Scene scene = read(glb(plain_model()));
    EXPECT_EQ(scene.draws.size(), 4U);
    EXPECT_TRUE(is_safe_to_draw(scene));
    try_mutants(plain_model(), 2000);
}

TEST(GltfMutation, SoIsEverySkinnedOne) {
    const ff::Scene scene = read(glb(skinned_model()));
    EXPECT_EQ(scene.vertices.size(), 6U);
    EXPECT_TRUE(is_safe_to_draw(scene));
    try_mutants(skinned_model(), 1000);
}

TEST(GltfMutation, SoIsEveryCompressedOne) {
    try {
        const ff::Scene scene = read(glb(draco_model()));
        EXPECT_EQ(scene.indices.size(), 12U);
        EXPECT_NEAR(scene.bounds.radius, std::sqrt(3.0) / 2, 1e-3);
        EXPECT_TRUE(is_safe_to_draw(scene));
    } catch (const ff::Error& error) {
        ASSERT_NE(std::string{error.what()}.find("built without libdraco"), std::string::npos);
        GTEST_SKIP() << error.what();
    }
    try_mutants(draco_model(), 2000);
}

} // namespace
