#include "geometry.hpp"

#include "count.hpp"
#include "upload.hpp"

namespace ff {

Geometry::Geometry(const Device& device, std::span<const std::byte> vertices,
                   std::span<const uint16_t> indices)
    : vertices_{upload(device, vertices, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT)},
      indices_{upload(device, std::as_bytes(indices), VK_BUFFER_USAGE_INDEX_BUFFER_BIT)},
      index_count_{count_of(indices)} {}

void Geometry::draw(VkCommandBuffer commands, uint32_t instances) const {
    VkBuffer vertices = vertices_.handle();
    const VkDeviceSize offset = 0;
    vkCmdBindVertexBuffers(commands, 0, 1, &vertices, &offset);
    vkCmdBindIndexBuffer(commands, indices_.handle(), 0, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexed(commands, index_count_, instances, 0, 0, 0);
}

} // namespace ff
