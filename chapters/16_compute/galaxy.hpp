#pragma once

#include "buffer.hpp"
#include "camera.hpp"

namespace ff {

// Must match the structure in step.comp, byte for byte.
struct Particle {
    glm::vec3 position; // At 0.
    float size;         // At 12.
    glm::vec3 velocity; // At 16.
    float warmth;       // At 28. It picks the colour, from 0 for blue to 1 for gold.
};
static_assert(sizeof(Particle) == 32);

// Stars on their way round a spiral galaxy. The same count always gives the same stars.
std::vector<Particle> galaxy(uint32_t count);

// Those stars, in a buffer that a compute shader can write and a draw can read.
Buffer upload_galaxy(const Device& device, uint32_t count);

inline const Sphere galaxy_bounds{.centre = {0, 0, 0}, .radius = 1.1F};

} // namespace ff
