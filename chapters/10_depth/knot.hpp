#pragma once

#include "camera.hpp"

#include <vector>

namespace ff {

// One copy of the cube.
struct Box {
    glm::mat4 model;
    glm::vec3 color;
};

// Three slabs that pass through each other, inside a knotted chain of cubes.
std::vector<Box> knot_of_boxes();

inline const Sphere knot_bounds{.centre = {0, 0, 0}, .radius = 3.2F};

} // namespace ff
