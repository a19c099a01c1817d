#pragma once

#include "buffer.hpp"
#include "scene.hpp"
#include "scene_textures.hpp"

#include <optional>
#include <span>

namespace ff {

// What changes from draw to draw, as draw.glsl declares it.
struct DrawConstants {
    glm::mat4 transform;
    glm::vec4 color;
    float alpha_cutoff;
    uint32_t blended;
    uint32_t unlit;
    uint32_t view; // What --show asked for.
    glm::vec3 glow{0};
    float metallic = 1;
    float roughness = 1;
    float normal_scale = 0;
    float occlusion_strength = 1;
};

constexpr VkPushConstantRange draw_constants{
    .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT,
    .offset = 0,
    .size = sizeof(DrawConstants),
};

// Says which side of the draw's triangles is their front, and whether their backs are drawn.
void set_sides(VkCommandBuffer commands, const Draw& draw, const Material& material);

// The order in which blended draws go.
bool lies_behind(const Draw& one, const Draw& other, glm::vec3 eye);

// A scene in the GPU's memory, and the commands that draw it.
class GpuScene {
public:
    GpuScene(const Device& device, Scene scene);
    GpuScene(const Uploader& uploader, Scene scene);

    Sphere bounds() const { return bounds_; }
    VkDescriptorSetLayout texture_layout() const { return textures_.layout(); }

    // The opaque and masked draws; and the blended ones, with the farthest from `eye` first.
    std::span<const Draw> solid() const { return solid_; }
    std::span<const Draw> blended_from(glm::vec3 eye);

    // A pipeline made from model_recipe must be bound, and set 0. This binds set 1.
    void draw(VkCommandBuffer commands, VkPipelineLayout layout, std::span<const Draw> draws,
              uint32_t view = 0) const;

    friend void report(const GpuScene& scene);

private:
    std::string name_;
    Sphere bounds_;
    Buffer vertices_;
    Buffer indices_;
    std::optional<Buffer> tangents_; // For vertex binding 1, if the materials are whole.
    SceneTextures textures_;
    std::vector<Material> materials_;
    std::vector<Draw> solid_;
    std::vector<Draw> blended_;
};

void report(const GpuScene& scene);

} // namespace ff
