#include "knot.hpp"

#include <glm/ext/matrix_transform.hpp>

#include <cmath>

namespace ff {

std::vector<Box> knot_of_boxes() {
    const glm::mat4 identity{1.0F};
    std::vector<Box> boxes{
        {glm::scale(identity, {1.1F, 0.7F, 0.08F}), {0.9F, 0.1F, 0.1F}},
        {glm::scale(identity, {0.08F, 1.1F, 0.7F}), {0.1F, 0.8F, 0.2F}},
        {glm::scale(identity, {0.7F, 0.08F, 1.1F}), {0.9F, 0.8F, 0.5F}},
    };

    constexpr int links = 120;
    for (int link = 0; link < links; ++link) {
        // The path goes twice round the middle, while it weaves in and out three times.
        const float t = glm::radians(360.0F) * static_cast<float>(link) / links;
        const float out = 2.1F + 0.65F * std::cos(3 * t);
        const glm::vec3 place{out * std::sin(2 * t), out * std::cos(2 * t), std::sin(3 * t)};

        const glm::mat4 move = glm::translate(identity, place);
        const glm::mat4 turn = glm::rotate(identity, 9 * t, {1, 1, 1});
        const glm::mat4 shrink = glm::scale(identity, glm::vec3{0.22F});
        const glm::vec3 rainbow = 0.5F + 0.48F * glm::cos(t + glm::vec3{0, 2, 4});
        boxes.push_back({move * turn * shrink, rainbow});
    }
    return boxes;
}

} // namespace ff
