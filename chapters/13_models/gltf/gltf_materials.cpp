// From glTF's materials to the scene's: their colour, glow and transparency.
#include "count.hpp"
#include "gltf_reader.hpp"

#include <algorithm>

namespace ff::gltf {
namespace {

using tinygltf::Value;

// The colours of a material, wherever the file keeps them.
struct Colors {
    glm::vec4 base;
    TextureUse base_texture;
    glm::vec3 glow{0};
    TextureUse glow_texture{};
    bool glow_left_out = false;
};

Colors colors_of(const tinygltf::Material& material) {
    const std::vector<double>& base = material.pbrMetallicRoughness.baseColorFactor;
    Colors colors{{base.at(0), base.at(1), base.at(2), base.at(3)},
                  use_in(material.pbrMetallicRoughness.baseColorTexture)};

    const Value& older = extension(material.extensions, "KHR_materials_pbrSpecularGlossiness");
    if (older.IsObject()) {
        const Value& diffuse = member(older, "diffuseFactor");
        colors.base = {number_at(diffuse, 0, 1), number_at(diffuse, 1, 1), number_at(diffuse, 2, 1),
                       number_at(diffuse, 3, 1)};
        colors.base_texture = use_of(member(older, "diffuseTexture"));
    }
    const std::vector<double>& factor = material.emissiveFactor;
    const Value& stronger = extension(material.extensions, "KHR_materials_emissive_strength");
    const glm::dvec3 glow = glm::dvec3{factor.at(0), factor.at(1), factor.at(2)} *
                            number(member(stronger, "emissiveStrength"), 1);
    if (glow != glm::dvec3{0} && !material.extensions.contains("KHR_materials_unlit")) {
        colors.glow = glm::clamp(glow, 0.0, 1e30); // It must fit a float.
        colors.glow_texture = use_in(material.emissiveTexture);
    }
    // A vertex has room for only one pair of texture coordinates.
    if (colors.base_texture.texture >= 0 && colors.glow_texture.texture >= 0 &&
        colors.base_texture.coordinates != colors.glow_texture.coordinates) {
        return {.base = colors.base, .base_texture = colors.base_texture, .glow_left_out = true};
    }
    return colors;
}

Material material_of(const tinygltf::Material& from, const Colors& colors) {
    Material to{.color = colors.base,
                .two_sided = from.doubleSided,
                .unlit = from.extensions.contains("KHR_materials_unlit"),
                .glow = colors.glow};
    if (from.alphaMode == "MASK") {
        to.alpha_mode = AlphaMode::mask;
        to.alpha_cutoff = static_cast<float>(from.alphaCutoff);
    } else if (from.alphaMode == "BLEND") {
        to.alpha_mode = AlphaMode::blend;
    } else if (from.alphaMode != "OPAQUE") {
        throw Fault{"glTF has no alpha mode " + printable(from.alphaMode)};
    }
    return to;
}

// Glass is drawn by blending. Even the clearest hides a quarter of what is behind it, since without
// reflections it would otherwise vanish.
void let_light_through(const tinygltf::Material& from, Material& to, Remarks& remarks) {
    const Value& glass = extension(from.extensions, "KHR_materials_transmission");
    const tinygltf::PbrMetallicRoughness& surface = from.pbrMetallicRoughness;
    // Metal lets none through. With a texture, only parts are metal.
    const double metal = surface.metallicRoughnessTexture.index < 0 ? surface.metallicFactor : 0;
    const double share = std::clamp(number(member(glass, "transmissionFactor"), 0), 0.0, 1.0) *
                         std::clamp(1 - metal, 0.0, 1.0);
    if (share == 0 || to.unlit) {
        return;
    }
    const auto opacity = static_cast<float>(1 - 0.75 * share);
    to.color.a = opacity * (to.alpha_mode == AlphaMode::opaque ? 1 : to.color.a);
    to.alpha_cutoff *= opacity;
    to.alpha_mode = AlphaMode::blend;
    remarks.note_once("glass is drawn by blending, and bends no light");
    if (glass.Has("transmissionTexture")) {
        remarks.note_once("transmission textures are ignored, so all of such a surface is glass");
    }
}

void note_what_is_left_out(const Model& model, const tinygltf::Material& from, const Colors& colors,
                           Materials materials, Remarks& remarks) {
    if (colors.base_texture.texture >= 0 && image_of(model, colors.base_texture) < 0) {
        remarks.note_once("a texture has no PNG or JPEG image, so plain white stands in");
    }
    if (colors.glow_texture.texture >= 0 && image_of(model, colors.glow_texture) < 0) {
        remarks.note_once("an emissive texture has no PNG or JPEG image, so its glow is left out");
    }
    if (colors.glow_left_out) {
        remarks.note_once("an emissive texture's coordinates are not those of the base colour, so "
                          "its glow is left out");
    }
    if (materials == Materials::whole) {
        return;
    }
    if (from.normalTexture.index >= 0 || from.occlusionTexture.index >= 0 ||
        from.pbrMetallicRoughness.metallicRoughnessTexture.index >= 0) {
        remarks.note_once("textures other than base colour and emissive are ignored");
    }
    if (from.extensions.contains("KHR_materials_pbrSpecularGlossiness")) {
        remarks.note_once("specular-glossiness materials show only their diffuse colour");
    }
}

// The images that are drawn, and what happens without each.
std::map<int, const char*> needed_images(const Model& model, const std::vector<MaterialUse>& uses) {
    std::map<int, const char*> needed;
    for (size_t i = 0; i < model.materials.size(); ++i) {
        if (uses[i + 1].drawn) {
            const Colors colors = colors_of(model.materials[i]);
            needed[image_of(model, colors.base_texture)] = "; plain white stands in for it";
            needed.emplace(image_of(model, colors.glow_texture), "; its glow is left out");
        }
    }
    return needed;
}

bool is_opaque(const Pixels& pixels) {
    for (size_t alpha = 3; alpha < pixels.rgba.size(); alpha += 4) {
        if (pixels.rgba[alpha] != 255) {
            return false;
        }
    }
    return true;
}

} // namespace

std::optional<Coordinates> color_coordinates(const tinygltf::Material& material) {
    const Colors colors = colors_of(material);
    const TextureUse& use =
        colors.base_texture.texture >= 0 ? colors.base_texture : colors.glow_texture;
    return use.texture >= 0 ? std::optional{use.coordinates} : std::nullopt;
}

void add_materials(const Model& model, const std::string& folder,
                   const std::vector<MaterialUse>& uses, Scene& scene, Remarks& remarks) {
    // Each list starts with a plain entry, for whatever has none of its own.
    scene.materials.emplace_back();
    scene.textures.emplace_back();
    scene.samplings.emplace_back();
    scene.images.push_back({{1, 1}, {255, 255, 255, 255}});
    std::map<int, uint32_t> images =
        add_images(model, folder, needed_images(model, uses), scene, remarks);
    std::map<uint32_t, bool> opaque; // Many materials may ask about one large image.

    for (const tinygltf::Material& from : model.materials) {
        const MaterialUse use = uses[scene.materials.size()];
        const Colors colors = colors_of(from);
        Material& to = scene.materials.emplace_back(material_of(from, colors));
        if (!use.drawn) {
            continue;
        }
        note_what_is_left_out(model, from, colors, scene.materials_read, remarks);
        let_light_through(from, to, remarks);

        const uint32_t base = images[image_of(model, colors.base_texture)];
        const uint32_t glow = images[image_of(model, colors.glow_texture)];
        if (colors.glow_texture.texture >= 0 && glow == 0) {
            to.glow = glm::vec3{0}; // With white standing in, all of it would glow.
        }
        if (base != 0 || glow != 0) {
            to.texture = count_of(scene.textures);
            scene.textures.push_back(
                {base, add_sampling(model, colors.base_texture.texture, scene.samplings), glow,
                 add_sampling(model, colors.glow_texture.texture, scene.samplings)});
        }
        // Exporters ask for blending whenever an image has an alpha channel. That would cost a
        // solid thing its depth and its shadow.
        if (to.alpha_mode == AlphaMode::blend && to.color.a >= 1 && !use.faded) {
            if (!opaque.contains(base)) {
                opaque[base] = is_opaque(scene.images[base]);
            }
            to.alpha_mode = opaque[base] ? AlphaMode::opaque : AlphaMode::blend;
        }
    }
}

} // namespace ff::gltf
