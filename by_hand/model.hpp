#pragma once

#include "camera.hpp"
#include "pixels.hpp"

#include <array>

struct Vertex {
    glm::vec3 position;
    glm::vec3 normal{0}; // Zero where the file has none.
    glm::vec2 uv{0};
    glm::vec4 color{1};
    glm::vec4 tangent{0}; // Zero where the file has none. w says which way the third axis goes.
};

// The kinds of texture, by binding.
enum Map { color_map, metal_rough_map, normal_map, occlusion_map, emission_map, map_count };

struct Material {
    glm::vec4 color{1};
    std::array<uint32_t, map_count> textures{}; // The model's first is plain white.
    bool double_sided = false;
    bool unlit = false;
    float alpha_cutoff = 0;
    bool blended = false;
    glm::vec3 emission{0};
    float metallic = 1;
    float roughness = 1;
    float normal_scale = 0; // 0 where there is no normal map.
    float occlusion_strength = 1;
};

// A run of the model's indices, and where and how to draw it.
struct Draw {
    uint32_t first_index = 0;
    uint32_t index_count = 0;
    int32_t first_vertex = 0;
    Material material;
    glm::mat4 transform{1.0F};
    glm::vec3 centre{0}; // In the world.
    uint32_t number = 0; // Its place among the model's draws.
};

struct Texture {
    Pixels pixels;
    VkFilter filter = VK_FILTER_LINEAR;
    VkSamplerAddressMode across = VK_SAMPLER_ADDRESS_MODE_REPEAT;
    VkSamplerAddressMode down = VK_SAMPLER_ADDRESS_MODE_REPEAT;
};

struct Model {
    std::vector<Vertex> vertices;
    std::vector<uint32_t> indices;
    std::vector<Draw> draws;
    std::vector<Texture> textures;
    Sphere bounds;
};

Model load_model(const std::string& path);
