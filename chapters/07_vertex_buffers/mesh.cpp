#include "mesh.hpp"

#include "count.hpp"
#include "names.hpp"
#include "report.hpp"
#include "triangle.hpp"
#include "upload.hpp"

namespace ff {
namespace {

constexpr uint32_t vertex_code[]{
#include "mesh.vert.inc"
};

} // namespace

PipelineRecipe mesh_recipe() {
    const VkVertexInputBindingDescription vertices{
        .binding = 0,
        .stride = sizeof(Vertex),
        .inputRate = VK_VERTEX_INPUT_RATE_VERTEX,
    };
    const VkVertexInputAttributeDescription position{
        .location = 0,
        .binding = 0,
        .format = VK_FORMAT_R32G32_SFLOAT, // Two floats.
        .offset = offsetof(Vertex, position),
    };
    const VkVertexInputAttributeDescription color{
        .location = 1,
        .binding = 0,
        .format = VK_FORMAT_R32G32B32_SFLOAT, // Three floats.
        .offset = offsetof(Vertex, color),
    };
    const VkPushConstantRange transform{
        .stageFlags = VK_SHADER_STAGE_VERTEX_BIT,
        .offset = 0,
        .size = sizeof(glm::mat4),
    };
    return {
        .vertex_shader = vertex_code,
        .fragment_shader = triangle_recipe().fragment_shader,
        .bindings = {vertices},
        .attributes = {position, color},
        .push_constants = {transform},
    };
}

// [mesh]
Mesh::Mesh(const Device& device, std::span<const Vertex> vertices,
           std::span<const uint16_t> indices)
    : vertices_{upload(device, std::as_bytes(vertices), VK_BUFFER_USAGE_VERTEX_BUFFER_BIT)},
      indices_{upload(device, std::as_bytes(indices), VK_BUFFER_USAGE_INDEX_BUFFER_BIT)},
      index_count_{count_of(indices)} {}

// [draw]
void Mesh::draw(VkCommandBuffer commands, const Pipeline& pipeline,
                const glm::mat4& transform) const {
    VkBuffer vertices = vertices_.handle();
    const VkDeviceSize offset = 0;
    vkCmdBindVertexBuffers(commands, 0, 1, &vertices, &offset);
    vkCmdBindIndexBuffer(commands, indices_.handle(), 0, VK_INDEX_TYPE_UINT16);
    vkCmdPushConstants(commands, pipeline.layout(), VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof transform,
                       &transform);
    vkCmdDrawIndexed(commands, index_count_, 1, 0, 0, 0);
}
// [end]

void report(const Mesh& mesh, const Device& device) {
    // Some GPUs list a dozen near-identical types; the later ones are for special purposes.
    constexpr uint32_t shown = 6;
    const VkPhysicalDeviceMemoryProperties& memory = device.gpu().memory;
    heading("Memory");
    for (uint32_t index = 0; index < memory.memoryTypeCount && index < shown; ++index) {
        const VkMemoryType type = memory.memoryTypes[index];
        row(fmt::format("type {}", index),
            fmt::format("in heap {}: {}", type.heapIndex, memory_flag_names(type.propertyFlags)));
    }
    if (memory.memoryTypeCount > shown) {
        row("", fmt::format("and {} more", memory.memoryTypeCount - shown));
    }

    const auto describe = [](const Buffer& buffer, size_t item_size) {
        return fmt::format("{} of {} bytes, in type {}: the first device-local one allowed",
                           buffer.size() / item_size, item_size, buffer.memory_type());
    };
    row("vertices", describe(mesh.vertices(), sizeof(Vertex)));
    row("indices", describe(mesh.indices(), sizeof(uint16_t)));
}

} // namespace ff
