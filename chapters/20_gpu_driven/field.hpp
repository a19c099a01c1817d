#pragma once

#include "scene.hpp"

namespace ff {

// They take 80 MB, and any GPU can cull them in one dispatch.
inline constexpr uint32_t most_copies = 1'000'000;

// As field.glsl declares it.
struct Copy {
    glm::mat4 transform;
    Sphere bounds;
};

// Copies of a model on a spiral, like a sunflower's seeds. The first is the model as it is.
std::vector<Copy> place_copies(Sphere model, uint32_t count);
Sphere field_bounds(Sphere model, uint32_t count);

// Throws an Error if so many copies would pass a limit that a model by itself is held to.
void check_copies(const Scene& model, uint32_t count);

// The part of the field, around `target`, that one shadow map can cover and stay sharp.
Sphere shadowed_part(Sphere model, Sphere field, glm::vec3 target);

} // namespace ff
