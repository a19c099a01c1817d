#include "cube.hpp"

#include "triangle.hpp"

#include <glm/ext/matrix_transform.hpp>

namespace ff {
namespace {

constexpr uint32_t vertex_code[]{
#include "cube.vert.inc"
};

} // namespace

std::vector<CubeVertex> cube_vertices() {
    const glm::vec3 x{1, 0, 0};
    const glm::vec3 y{0, 1, 0};
    const glm::vec3 z{0, 0, 1};

    // Which way is right, and which is up, for someone who looks at each face from outside.
    const glm::vec3 faces[6][2]{{x, y}, {-z, y}, {-x, y}, {z, y}, {x, -z}, {x, z}};

    std::vector<CubeVertex> vertices;
    for (const auto& [right, up] : faces) {
        const glm::vec3 out = glm::cross(right, up);
        vertices.push_back({out - right - up, out});
        vertices.push_back({out + right - up, out});
        vertices.push_back({out + right + up, out});
        vertices.push_back({out - right + up, out});
    }
    return vertices;
}

std::vector<uint16_t> quad_indices(size_t vertex_count) {
    std::vector<uint16_t> indices;
    for (size_t first = 0; first < vertex_count; first += 4) {
        for (const size_t corner : {0U, 1U, 2U, 0U, 2U, 3U}) {
            indices.push_back(static_cast<uint16_t>(first + corner));
        }
    }
    return indices;
}

Geometry make_cube(const Device& device) {
    const std::vector<CubeVertex> vertices = cube_vertices();
    return {device, std::as_bytes(std::span{vertices}), quad_indices(vertices.size())};
}

PipelineRecipe cube_recipe(VkDescriptorSetLayout scene_layout) {
    PipelineRecipe recipe{
        .vertex_shader = vertex_code,
        .fragment_shader = triangle_recipe().fragment_shader,
        .bindings = {{0, sizeof(CubeVertex), VK_VERTEX_INPUT_RATE_VERTEX}},
        // Each is a location, a binding, a format and an offset.
        .attributes = {{0, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(CubeVertex, position)},
                       {1, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(CubeVertex, normal)}},
        .push_constants = {{VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof(glm::mat4)}},
        .set_layouts = {scene_layout},
    };
    recipe.state.rasterization.frontFace = VK_FRONT_FACE_COUNTER_CLOCKWISE;
    return recipe;
}

void draw_cube(VkCommandBuffer commands, const Pipeline& pipeline, const Geometry& cube) {
    const glm::mat4 model = glm::scale(glm::mat4{1.0F}, glm::vec3{0.5F});
    vkCmdPushConstants(commands, pipeline.layout(), VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof model,
                       &model);
    cube.draw(commands);
}

} // namespace ff
