#include "sun.hpp"

namespace ff {

glm::mat4 sun_matrix(Sphere scene, glm::vec3 to_sun) {
    // Stand in the middle of the scene, with our back to the sun.
    glm::mat4 view = view_matrix({.eye = {0, 0, 0}, .target = -to_sun});
    view[3] = view * glm::vec4{-scene.centre, 1};

    const float radius = scene.radius > 0 ? 1.01F * scene.radius : 1; // A hundredth to spare.
    glm::mat4 projection{1.0F};                                       // w stays 1.
    projection[0][0] = 1 / radius;
    projection[1][1] = -1 / radius; // Our y points up, and Vulkan's down.
    projection[2][2] = -0.5F / radius;
    projection[3][2] = 0.5F;
    return projection * view;
}

} // namespace ff
