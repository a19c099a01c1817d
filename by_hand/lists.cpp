#include "lists.hpp"

constexpr VkBufferUsageFlags list_usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT |
                                          VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT |
                                          VK_BUFFER_USAGE_TRANSFER_SRC_BIT;
// For one barrier at loading. In a frame, it would make everything wait.
const Use any_use{VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT,
                  VK_ACCESS_2_MEMORY_READ_BIT | VK_ACCESS_2_MEMORY_WRITE_BIT};

Buffer upload_commands(const Model& model, uint32_t instances, Cleanup& owner) {
    if (model.draws.size() > 1 << 14) {
        fail("this model has over 16,384 draws. Join some of its meshes.");
    }
    std::vector<VkDrawIndexedIndirectCommand> all;
    for (const Draw& draw : model.draws) {
        all.push_back({
            .indexCount = draw.index_count,
            .instanceCount = instances,
            .firstIndex = draw.first_index,
            .vertexOffset = draw.first_vertex,
            .firstInstance = draw.number << 17, // Leaves room for 131,072 copies.
        });
    }
    return upload(all.data(), all.size() * sizeof all[0], list_usage, owner, any_use);
}

DrawList upload_list(const Model& model, const Field& field, Cleanup& owner) {
    const auto count = static_cast<uint32_t>(field.copies.size());
    return {upload_commands(model, count, owner),
            upload(field.copies.data(), count * sizeof(glm::mat4), list_usage, owner, any_use)};
}
