// Damages a small model at random. The reader must refuse it by name, or give a scene that is safe
// to draw. The sanitizers watch it do so.
#include "error.hpp"
#include "gltf.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace {

using Random = std::mt19937;

const char* const model = R"({"asset":{"version":"2.0"},"scene":0,"scenes":[{"nodes":[0,3]}],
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

std::string word(size_t value) {
    const auto narrow = static_cast<uint32_t>(value);
    return {reinterpret_cast<const char*>(&narrow), sizeof narrow};
}

std::string glb(std::string json) {
    const float vertices[16]{0, 0, 0, 1, 1, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 1};
    std::string data{reinterpret_cast<const char*>(vertices), sizeof vertices};
    data += std::string{"\0\1\2\0\2\3\0\0\x89PNG\r\n\x1A\n", 16};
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

std::string mutant(Random& random) {
    std::string json = model;
    for (auto changes = random() % 3; changes > 0; --changes) {
        mutate_json(json, random);
    }
    std::string file = glb(json);
    const auto byte = static_cast<char>(random());
    switch (json == model ? random() % 4 : 4) {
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
        file[file.size() - 1 - random() % 88] = byte; // The binary chunk.
        break;
    default:
        break;
    }
    return file;
}

ff::Scene read(const std::string& file) {
    return ff::read_model({reinterpret_cast<const unsigned char*>(file.data()), file.size()},
                          "mutant.glb");
}

bool is_safe_to_draw(const ff::Scene& scene) {
    bool safe = std::isfinite(scene.bounds.radius) && scene.bounds.radius > 0;
    for (const ff::Draw& draw : scene.draws) {
        for (uint32_t corner = 0; corner < draw.index_count; ++corner) {
            const size_t index = scene.indices.at(draw.first_index + corner);
            safe = safe && static_cast<size_t>(draw.first_vertex) + index < scene.vertices.size();
        }
        const ff::SceneTexture texture =
            scene.textures.at(scene.materials.at(draw.material).texture);
        const ff::Pixels& image = scene.images.at(texture.image);
        safe = safe && draw.index_count % 3 == 0 && texture.sampling < scene.samplings.size() &&
               image.rgba.size() == size_t{4} * image.extent.width * image.extent.height;
    }
    return safe;
}

TEST(GltfMutation, TheUndamagedModelIsRead) {
    const ff::Scene scene = read(glb(model));
    EXPECT_EQ(scene.draws.size(), 4U);
    EXPECT_TRUE(is_safe_to_draw(scene));
}

TEST(GltfMutation, EveryMutantIsRefusedByNameOrSafeToDraw) {
    constexpr unsigned mutants = 2000;
    unsigned refused = 0;
    for (unsigned seed = 0; seed < mutants; ++seed) {
        Random random{seed};
        try {
            EXPECT_TRUE(is_safe_to_draw(read(mutant(random)))) << "seed " << seed;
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

} // namespace
