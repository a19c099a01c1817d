#pragma once

#include "gpu.hpp"

struct Camera {
    glm::vec3 eye;
    glm::vec3 target;
};

glm::mat4 view_matrix(Camera camera);

struct Sphere {
    glm::vec3 centre;
    float radius;
};

const float field_of_view = glm::radians(45.0F); // From the bottom of the picture to the top.

glm::mat4 projection_matrix(Camera camera, Sphere scene);
glm::mat4 sun_matrix(glm::vec3 to_sun, Sphere scene);
