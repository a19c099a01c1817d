#pragma once

#include "lists.hpp"
#include "materials.hpp"

// A model on the GPU.
struct Scene {
    Cleanup owner; // Destroys all that is here.
    Field field;
    Buffer vertices;
    Buffer indices;
    Buffer records;
    DrawList everything;
    DrawList seen;         // By the camera.
    DrawList casting;      // Seen by the sun.
    Buffer empty_commands; // With no instances.
    VkDescriptorSet textures = VK_NULL_HANDLE;
    std::vector<Draw> solid_draws;
    std::vector<Draw> blended_draws;
    bool built_in = false;
};
extern Scene shown;

void create_scene_pipelines();
void draw_scene(VkCommandBuffer commands, glm::vec3 eye);
void draw_casters(VkCommandBuffer commands);
