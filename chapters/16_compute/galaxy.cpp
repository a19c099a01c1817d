#include "galaxy.hpp"

#include "upload.hpp"

#include <algorithm>
#include <cmath>

namespace ff {
namespace {

// A number from 0 to 1 that looks random, and is the same on every machine.
float next_random(uint64_t& state) {
    state = state * 48271 % 2147483647;
    return static_cast<float>(state) / 2147483647.0F;
}

Particle make_star(uint64_t& random, float usual_size) {
    const float reach = std::pow(next_random(random), 1.2F); // Most stars are near the middle.
    const float turn = 7 * reach + 0.5F * next_random(random);
    const float lift = 0.16F * (next_random(random) - 0.5F) * (1.2F - reach);

    // Its path is an ellipse with these two half-axes. Larger ellipses are turned further.
    const glm::vec3 along = reach * glm::vec3{std::cos(turn), 0, std::sin(turn)};
    const glm::vec3 across = 0.7F * glm::vec3{along.z, 0, -along.x} + glm::vec3{0, lift, 0};

    const float angle = 6.2831853F * next_random(random); // How far round that path it starts.
    const float radians_a_second = 0.7853982F;            // As in step.comp.
    return {
        .position = std::cos(angle) * along + std::sin(angle) * across,
        .size = usual_size * (0.6F + 1.4F * std::pow(next_random(random), 6.0F)),
        .velocity = radians_a_second * (std::cos(angle) * across - std::sin(angle) * along),
        .warmth = std::clamp(0.9F - 1.4F * reach + 0.4F * next_random(random), 0.0F, 1.0F),
    };
}

} // namespace

std::vector<Particle> galaxy(uint32_t count) {
    // The more there are, the smaller, so that they cover about as much of the picture.
    const float usual_size = std::min(0.6F / std::sqrt(static_cast<float>(count)), 0.04F);
    uint64_t random = 20'000'003;
    std::vector<Particle> stars(count);
    for (Particle& star : stars) {
        star = make_star(random, usual_size);
    }
    return stars;
}

Buffer upload_galaxy(const Device& device, uint32_t count) {
    const std::vector<Particle> stars = galaxy(count);
    return upload(device, std::as_bytes(std::span{stars}),
                  VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
}

} // namespace ff
