#include "plaza.hpp"

#include "cube.hpp"
#include "depth.hpp"

#include <glm/ext/vector_float2.hpp>

#include <cmath>

namespace ff {
namespace {

constexpr uint32_t vertex_code[]{
#include "plaza.vert.inc"
};
constexpr uint32_t fragment_code[]{
#include "plaza.frag.inc"
};

struct TexturedVertex {
    glm::vec3 position;
    glm::vec3 normal;
    glm::vec2 uv;
};

} // namespace

Geometry make_plaza(const Device& device, float reach) {
    // A face's corners go anticlockwise from its bottom left, and v counts down from the top.
    const glm::vec2 corners[]{{0, 1}, {1, 1}, {1, 0}, {0, 0}};

    std::vector<TexturedVertex> vertices;
    for (const CubeVertex& vertex : cube_vertices()) {
        vertices.push_back({0.5F * vertex.position, vertex.normal, corners[vertices.size() % 4]});
    }
    for (const glm::vec2 corner : corners) {
        const glm::vec2 place = reach * (2.0F * corner - 1.0F);
        vertices.push_back({{place.x, -0.5F, place.y}, {0, 1, 0}, place + 0.5F});
    }
    return {device, std::as_bytes(std::span{vertices}), quad_indices(vertices.size())};
}

Sphere plaza_bounds(float reach) {
    return {.centre = {0, 0, 0}, .radius = std::hypot(reach, 0.5F, reach)};
}

PipelineRecipe plaza_recipe(VkDescriptorSetLayout scene_layout,
                            VkDescriptorSetLayout texture_layout) {
    PipelineRecipe recipe{
        .vertex_shader = vertex_code,
        .fragment_shader = fragment_code,
        .bindings = {{0, sizeof(TexturedVertex), VK_VERTEX_INPUT_RATE_VERTEX}},
        .attributes = {{0, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(TexturedVertex, position)},
                       {1, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(TexturedVertex, normal)},
                       {2, 0, VK_FORMAT_R32G32_SFLOAT, offsetof(TexturedVertex, uv)}},
        .push_constants = {{VK_SHADER_STAGE_FRAGMENT_BIT, 0, sizeof(uint32_t)}},
        .set_layouts = {scene_layout, texture_layout},
    };
    recipe.state.rasterization.frontFace = VK_FRONT_FACE_COUNTER_CLOCKWISE;
    enable_depth_test(recipe);
    return recipe;
}

void draw_plaza(VkCommandBuffer commands, const Pipeline& pipeline, const Geometry& plaza,
                uint32_t show) {
    vkCmdPushConstants(commands, pipeline.layout(), VK_SHADER_STAGE_FRAGMENT_BIT, 0, sizeof show,
                       &show);
    plaza.draw(commands);
}

} // namespace ff
