#include "hexagon.hpp"

#include <glm/ext/matrix_transform.hpp>

namespace ff {
namespace {

// [spin]
glm::mat4 spin(double seconds, VkExtent2D extent) {
    // An eighth of a turn each second. Dropping whole turns keeps the float precise for ever.
    const auto angle = static_cast<float>(glm::radians(std::fmod(seconds * 45, 360)));

    // Clip space stretches along the longer side, so shrink that direction to match.
    const glm::vec2 size(extent.width, extent.height);
    const glm::vec2 shrink = glm::min(size.x, size.y) / size;

    const glm::mat4 identity{1.0F};
    const glm::mat4 turn = glm::rotate(identity, angle, glm::vec3{0, 0, 1});
    const glm::mat4 fit = glm::scale(identity, glm::vec3{shrink, 1});
    return fit * turn; // Read from the right: turn first, then fit.
}
// [end]

} // namespace

Mesh make_hexagon(const Device& device) {
    const Vertex vertices[]{
        {{0.0F, 0.0F}, {1, 1, 1}},     // 0: the middle, white
        {{0.8F, 0.0F}, {1, 0, 0}},     // 1: on the right, red, and from there clockwise
        {{0.4F, 0.693F}, {1, 1, 0}},   // 2: yellow
        {{-0.4F, 0.693F}, {0, 1, 0}},  // 3: green
        {{-0.8F, 0.0F}, {0, 1, 1}},    // 4: cyan
        {{-0.4F, -0.693F}, {0, 0, 1}}, // 5: blue
        {{0.4F, -0.693F}, {1, 0, 1}},  // 6: magenta
    };
    const uint16_t indices[]{0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5, 0, 5, 6, 0, 6, 1};
    return {device, vertices, indices};
}

void draw_spinning(const Frame& frame, const Pipeline& pipeline, const Mesh& mesh,
                   VkExtent2D extent) {
    pipeline.bind(frame.commands, {.offset = {0, 0}, .extent = extent});
    mesh.draw(frame.commands, pipeline, spin(frame.seconds, extent));
}

} // namespace ff
