#pragma once

#include "camera.hpp"

namespace ff {

// From the world to the clip space of a sun that lies in the direction `to_sun`, of length 1. All
// of `scene` just fits, and triangles that the sun sees as anticlockwise stay so.
glm::mat4 sun_matrix(Sphere scene, glm::vec3 to_sun);

} // namespace ff
