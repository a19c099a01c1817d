#pragma once

#include "frame.hpp"
#include "mesh.hpp"

namespace ff {

// A colour wheel with a white middle.
Mesh make_hexagon(const Device& device);

// Draws `mesh` turning about the middle of an image of this extent.
void draw_spinning(const Frame& frame, const Pipeline& pipeline, const Mesh& mesh,
                   VkExtent2D extent);

} // namespace ff
