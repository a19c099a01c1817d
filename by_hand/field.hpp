#pragma once

#include "camera.hpp"

// Many copies of one model.
struct Field {
    Sphere model;                  // Holds the first copy, which is the model as it came.
    Sphere bounds;                 // Holds them all.
    std::vector<glm::mat4> copies; // From the model's place to each copy's.
};

Field plant_field(Sphere model, uint32_t count);
Sphere shadowed_part(const Field& field, glm::vec3 target);
