// The rest of a material: metal, roughness, its normal map and its occlusion.
#include "count.hpp"
#include "gltf_reader.hpp"

#include <algorithm>
#include <array>

namespace ff::gltf {
namespace {

using tinygltf::Value;

enum Map : size_t { metal_rough_map, normal_map, occlusion_map, map_count };
constexpr const char* map_names[]{"a metal and roughness texture", "a normal map",
                                  "an occlusion texture"};
using Maps = std::array<TextureUse, map_count>;

const Value& glossiness_of(const tinygltf::Material& material) {
    return extension(material.extensions, "KHR_materials_pbrSpecularGlossiness");
}

Maps maps_of(const tinygltf::Material& material) {
    if (material.extensions.contains("KHR_materials_unlit")) {
        return {};
    }
    const Value& older = glossiness_of(material);
    return {older.IsObject() ? use_of(member(older, "specularGlossinessTexture"))
                             : use_in(material.pbrMetallicRoughness.metallicRoughnessTexture),
            use_in(material.normalTexture), use_in(material.occlusionTexture)};
}

// Those that we can draw. A vertex has room for only one pair of texture coordinates.
Maps usable_maps(const Model& model, const tinygltf::Material& material, Remarks& remarks) {
    Maps maps = maps_of(material);
    for (size_t map = 0; map < map_count; ++map) {
        if (maps[map].texture < 0) {
            continue;
        }
        const char* fault = nullptr;
        if (image_of(model, maps[map]) < 0) {
            fault = "no PNG or JPEG image";
        } else if (coordinates_of(material, Materials::whole) != maps[map].coordinates) {
            fault = "coordinates of its own";
        }
        if (fault != nullptr) {
            remarks.note_once(fmt::format("{} has {}, so it is left out", map_names[map], fault));
            maps[map] = {};
        }
    }
    return maps;
}

void set_factors(const tinygltf::Material& from, const SceneTexture& texture, Material& to) {
    to.metallic = as_share(from.pbrMetallicRoughness.metallicFactor);
    to.roughness = as_share(from.pbrMetallicRoughness.roughnessFactor);
    to.occlusion_strength = as_share(from.occlusionTexture.strength);
    if (texture.normal_image != 0) {
        to.normal_scale = static_cast<float>(std::clamp(from.normalTexture.scale, -1e6, 1e6));
    }
}

// What conversion has replaced need not go to the GPU.
void empty_unused_images(Scene& scene) {
    std::vector<bool> used(scene.images.size());
    for (const Material& material : scene.materials) {
        const SceneTexture& texture = scene.textures[material.texture];
        for (const uint32_t image : {texture.image, texture.glow_image, texture.metal_rough_image,
                                     texture.normal_image, texture.occlusion_image}) {
            used[image] = true;
        }
    }
    for (size_t image = 1; image < used.size(); ++image) {
        if (!used[image]) {
            scene.images[image] = Pixels{scene.images.front()};
        }
    }
}

} // namespace

std::optional<Coordinates> coordinates_of(const tinygltf::Material& material, Materials materials) {
    const std::optional<Coordinates> of_colors = color_coordinates(material);
    if (!of_colors && materials == Materials::whole) {
        for (const TextureUse& use : maps_of(material)) {
            if (use.texture >= 0) {
                return use.coordinates;
            }
        }
    }
    return of_colors;
}

void add_shine(const Model& model, const std::string& folder, const std::vector<MaterialUse>& uses,
               Scene& scene, Remarks& remarks) {
    std::map<size_t, Maps> drawn; // By the file's number for the material.
    std::map<int, const char*> needed;
    for (size_t i = 0; i < model.materials.size(); ++i) {
        if (uses[i + 1].drawn && !scene.materials[i + 1].unlit) {
            drawn[i] = usable_maps(model, model.materials[i], remarks);
            for (const TextureUse& use : drawn[i]) {
                needed[image_of(model, use)] = "; it is left out";
            }
        }
    }
    const size_t first = scene.images.size();
    std::map<int, uint32_t> images = add_images(model, folder, needed, scene, remarks);
    for (Pixels& image : std::span{scene.images}.subspan(first)) {
        image.is_data = true;
    }

    for (const auto& [index, maps] : drawn) {
        const tinygltf::Material& from = model.materials[index];
        Material& to = scene.materials[index + 1];
        SceneTexture texture = scene.textures[to.texture];
        const auto place = [&](const TextureUse& use, uint32_t& image, uint32_t& sampling) {
            image = images[image_of(model, use)];
            sampling = add_sampling(model, use.texture, scene.samplings);
        };
        place(maps[metal_rough_map], texture.metal_rough_image, texture.metal_rough_sampling);
        place(maps[normal_map], texture.normal_image, texture.normal_sampling);
        place(maps[occlusion_map], texture.occlusion_image, texture.occlusion_sampling);
        set_factors(from, texture, to);

        if (maps_of(from)[metal_rough_map].texture >= 0 && texture.metal_rough_image == 0) {
            to.metallic = 0; // With white standing in, all of it would be metal.
        } else if (glossiness_of(from).IsObject()) {
            remarks.note_once("specular-glossiness materials are converted to metal and roughness");
            remarks.progress.show("converting materials", index, model.materials.size());
            convert_glossiness(glossiness_of(from), to, texture, scene);
        }
        if (to.texture != 0) {
            scene.textures[to.texture] = texture; // No other material shares it.
        } else if (texture.metal_rough_image + texture.normal_image + texture.occlusion_image > 0) {
            to.texture = count_of(scene.textures);
            scene.textures.push_back(texture);
        }
    }
    empty_unused_images(scene);
}

} // namespace ff::gltf
