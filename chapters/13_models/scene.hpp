#pragma once

#include "camera.hpp"
#include "pixels.hpp"

#include <glm/ext/vector_float2.hpp>
#include <glm/ext/vector_float4.hpp>

#include <string>

namespace ff {

struct SceneVertex {
    glm::vec3 position;
    glm::vec3 normal; // Zero if the file has none.
    glm::vec2 uv;
    glm::vec4 color; // Linear light, and alpha.
};

enum class AlphaMode { opaque, mask, blend };

struct Material {
    glm::vec4 color{1};   // Multiplies the texture and the vertices' colours.
    uint32_t texture = 0; // Texture 0 is plain white.
    AlphaMode alpha_mode = AlphaMode::opaque;
    float alpha_cutoff = 0; // For a mask: where alpha is less than this, there is a hole.
    bool two_sided = false;
    bool unlit = false;
    glm::vec3 glow{0};  // The light that it gives off. Multiplies the texture's glow image.
    float metallic = 1; // This and the rest are read only for Materials::whole.
    float roughness = 1;
    float normal_scale = 0; // 0 where there is no normal map.
    float occlusion_strength = 1;
};

enum class Filter { nearest, linear };
enum class Wrap { repeat, mirror, clamp };

struct Sampling {
    Filter magnify = Filter::linear;
    Filter minify = Filter::linear;
    Filter between_levels = Filter::linear;
    bool mipmaps = true;
    Wrap wrap_u = Wrap::repeat;
    Wrap wrap_v = Wrap::repeat;

    bool operator==(const Sampling&) const = default;
};

// The images of a material, which share their texture coordinates.
struct SceneTexture {
    uint32_t image = 0;
    uint32_t sampling = 0;
    uint32_t glow_image = 0;
    uint32_t glow_sampling = 0;
    uint32_t metal_rough_image = 0;
    uint32_t metal_rough_sampling = 0;
    uint32_t normal_image = 0;
    uint32_t normal_sampling = 0;
    uint32_t occlusion_image = 0;
    uint32_t occlusion_sampling = 0;
};

// Some of the scene's triangles, in one place and of one material.
struct Draw {
    glm::mat4 transform{1};
    uint32_t first_index = 0;
    uint32_t index_count = 0;
    int32_t first_vertex = 0; // Is added to each index.
    uint32_t material = 0;
    glm::vec3 centre{0};   // In the world.
    bool mirrored = false; // The transform turns it inside out.
};

// How much of each material is read. Matt shading needs only the first, which is much quicker.
enum class Materials { color_and_glow, whole };

// All that we draw, as plain lists. Each number that points into one of them is in range.
struct Scene {
    std::vector<SceneVertex> vertices; // Of every mesh, end to end.
    std::vector<uint32_t> indices;     // Three for each triangle, anticlockwise.
    std::vector<Draw> draws;
    std::vector<Material> materials;
    std::vector<SceneTexture> textures;
    std::vector<Sampling> samplings;
    std::vector<Pixels> images;
    Sphere bounds{{0, 0, 0}, 1};
    std::string name;
    Materials materials_read = Materials::color_and_glow;
    std::vector<glm::vec4> tangents{}; // If whole, one for each vertex: zero if it has none.
};

} // namespace ff
