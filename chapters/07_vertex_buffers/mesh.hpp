#pragma once

#include "buffer.hpp"
#include "pipeline.hpp"

#include <glm/ext/matrix_float4x4.hpp>
#include <glm/ext/vector_float2.hpp>
#include <glm/ext/vector_float3.hpp>

namespace ff {

struct Vertex {
    glm::vec2 position;
    glm::vec3 color; // Linear light.
};

// For a pipeline that draws meshes.
PipelineRecipe mesh_recipe();

// Triangles in the GPU's memory: three indices into `vertices` for each, clockwise.
class Mesh {
public:
    Mesh(const Device& device, std::span<const Vertex> vertices, std::span<const uint16_t> indices);

    const Buffer& vertices() const { return vertices_; }
    const Buffer& indices() const { return indices_; }

    // `pipeline` must be bound, and made from mesh_recipe().
    void draw(VkCommandBuffer commands, const Pipeline& pipeline, const glm::mat4& transform) const;

private:
    Buffer vertices_;
    Buffer indices_;
    uint32_t index_count_;
};

void report(const Mesh& mesh, const Device& device);

} // namespace ff
