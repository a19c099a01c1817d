#pragma once

#include "camera.hpp"
#include "geometry.hpp"
#include "pipeline.hpp"

namespace ff {

struct CubeVertex {
    glm::vec3 position;
    glm::vec3 normal; // Points straight out of the face, and has length 1.
};

// From -1 to 1 on each axis. Each face has four vertices, anticlockwise from its bottom left.
std::vector<CubeVertex> cube_vertices();

// Two triangles for each run of four vertices.
std::vector<uint16_t> quad_indices(size_t vertex_count);

Geometry make_cube(const Device& device);

// For a pipeline that draws the cube, with the scene's uniforms in a set of this layout.
PipelineRecipe cube_recipe(VkDescriptorSetLayout scene_layout);

// Draws it with sides of 1, about the origin. The pipeline and the uniforms must be bound.
void draw_cube(VkCommandBuffer commands, const Pipeline& pipeline, const Geometry& cube);

inline const Sphere cube_bounds{.centre = {0, 0, 0}, .radius = 0.95F};

} // namespace ff
