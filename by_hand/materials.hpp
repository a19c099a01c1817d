#pragma once

#include "model.hpp"

extern VkDescriptorSetLayout material_layout;

// Must match Draw in draw.glsl. There, its matrix makes its size a multiple of 16.
struct alignas(16) DrawRecord {
    glm::mat4 transform;
    glm::vec4 color;
    glm::vec3 emission;
    float alpha_cutoff;
    VkBool32 unlit;
    float metallic;
    float roughness;
    float normal_scale;
    float occlusion_strength;
    std::array<uint32_t, map_count> textures;
};

std::vector<DrawRecord> draw_records(const Model& model);
void create_material_layout();
VkDescriptorSet create_materials(const Model& model, Cleanup& owner);
