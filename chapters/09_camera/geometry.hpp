#pragma once

#include "buffer.hpp"

#include <cstddef>
#include <span>

namespace ff {

// Indexed triangles in the GPU's memory, with vertices of any type.
class Geometry {
public:
    Geometry(const Device& device, std::span<const std::byte> vertices,
             std::span<const uint16_t> indices);

    // Binds the vertices at binding 0, and draws them `instances` times.
    void draw(VkCommandBuffer commands, uint32_t instances = 1) const;

private:
    Buffer vertices_;
    Buffer indices_;
    uint32_t index_count_;
};

} // namespace ff
