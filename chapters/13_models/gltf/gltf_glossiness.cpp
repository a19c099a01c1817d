// KHR_materials_pbrSpecularGlossiness, which gives a surface a diffuse and a specular colour.
#include "count.hpp"
#include "gltf_reader.hpp"

#include <glm/common.hpp>
#include <glm/gtc/color_space.hpp>

#include <algorithm>
#include <cmath>

namespace ff::gltf {
namespace {

struct Metal {
    glm::vec3 base;
    float metallic;
};

float brightness(const glm::vec3& c) {
    return std::sqrt(0.299F * c.r * c.r + 0.587F * c.g * c.g + 0.114F * c.b * c.b);
}

// A base colour b that is a share m metal has a diffuse colour of 0.96 b (1 - m), and a specular
// one of 0.04 (1 - m) + b m. This solves those two for m by brightness, and then for b.
Metal nearest_metal(const glm::vec3& diffuse, const glm::vec3& specular) {
    constexpr float least = 0.04F;
    const float scale = (1 - std::max({specular.r, specular.g, specular.b})) / (1 - least);
    const float shine = brightness(specular);
    const float b = scale * brightness(diffuse) + shine - 2 * least;
    const float root = std::sqrt(std::max(b * b + 4 * least * (shine - least), 0.0F));
    const float m = shine <= least ? 0 : std::clamp((root - b) / (2 * least), 0.0F, 1.0F);

    const glm::vec3 by_diffuse = scale * diffuse / std::max(1 - m, 1e-4F);
    const glm::vec3 by_specular = (specular - least * (1 - m)) / std::max(m, 1e-4F);
    return {glm::clamp(by_diffuse + m * m * (by_specular - by_diffuse), 0.0F, 1.0F), m};
}

uint8_t byte_of(float share) {
    return static_cast<uint8_t>(std::lround(255 * share));
}

// The texel of `image` that lies under one of a picture that is at least as large.
const uint8_t* texel_under(const Pixels& image, size_t x, size_t y, VkExtent2D extent) {
    const size_t row = y * image.extent.height / extent.height;
    return &image.rgba[4 * (row * image.extent.width + x * image.extent.width / extent.width)];
}

struct Factors {
    glm::vec3 diffuse;
    glm::vec3 specular;
    float glossiness;
};

// Fills a base colour image, and one of metal and roughness, which have the same size.
void convert_texels(const Factors& factors, const Pixels& diffuse, const Pixels& specular,
                    Pixels& base, Pixels& metal_rough) {
    float light[256]{}; // That which each byte of sRGB stands for.
    for (int byte = 0; byte < 256; ++byte) {
        light[byte] = glm::convertSRGBToLinear(glm::vec3{static_cast<float>(byte) / 255}).x;
    }
    const auto decode = [&](const uint8_t* texel) {
        return glm::vec3{light[texel[0]], light[texel[1]], light[texel[2]]};
    };
    const auto encode = [&](float share) {
        return static_cast<uint8_t>(std::lower_bound(light, light + 255, share) - light);
    };
    for (size_t y = 0, next = 0; y < base.extent.height; ++y) {
        for (size_t x = 0; x < base.extent.width; ++x, next += 4) {
            const uint8_t* matt = texel_under(diffuse, x, y, base.extent);
            const uint8_t* shiny = texel_under(specular, x, y, base.extent);
            const Metal metal =
                nearest_metal(factors.diffuse * decode(matt), factors.specular * decode(shiny));
            base.rgba[next] = encode(metal.base.r);
            base.rgba[next + 1] = encode(metal.base.g);
            base.rgba[next + 2] = encode(metal.base.b);
            base.rgba[next + 3] = matt[3];
            metal_rough.rgba[next + 1] =
                byte_of(1 - factors.glossiness * static_cast<float>(shiny[3]) / 255);
            metal_rough.rgba[next + 2] = byte_of(metal.metallic);
        }
    }
}

} // namespace

void convert_glossiness(const tinygltf::Value& older, Material& material, SceneTexture& texture,
                        Scene& scene) {
    const tinygltf::Value& specular = member(older, "specularFactor");
    const Factors factors{
        {as_share(material.color.r), as_share(material.color.g), as_share(material.color.b)},
        {as_share(number_at(specular, 0, 1)), as_share(number_at(specular, 1, 1)),
         as_share(number_at(specular, 2, 1))},
        as_share(number(member(older, "glossinessFactor"), 1))};
    if (texture.metal_rough_image == 0) {
        const Metal metal = nearest_metal(factors.diffuse, factors.specular);
        material.color = {metal.base, material.color.a};
        material.metallic = metal.metallic;
        material.roughness = 1 - factors.glossiness;
        return;
    }
    const Pixels& matt = scene.images[texture.image];
    const Pixels& shiny = scene.images[texture.metal_rough_image];
    const VkExtent2D extent{std::max(matt.extent.width, shiny.extent.width),
                            std::max(matt.extent.height, shiny.extent.height)};
    const size_t texels = size_t{extent.width} * extent.height;
    require_within(most::texels, count_texels(scene) + 2 * texels, "texels");
    Pixels base{extent, std::vector<uint8_t>(4 * texels)};
    Pixels metal_rough{extent, std::vector<uint8_t>(4 * texels), true};
    convert_texels(factors, matt, shiny, base, metal_rough);

    material.color = {1, 1, 1, material.color.a}; // The factors are now in the images.
    material.metallic = material.roughness = 1;
    texture.sampling = texture.image == 0 ? texture.metal_rough_sampling : texture.sampling;
    texture.image = count_of(scene.images);
    texture.metal_rough_image = texture.image + 1;
    scene.images.push_back(std::move(base));
    scene.images.push_back(std::move(metal_rough));
}

} // namespace ff::gltf
