#include "camera.hpp"

#include "support.hpp"

#include <glm/geometric.hpp>

#include <cmath>

namespace {

glm::vec3 any_direction(Dice& dice) {
    const auto part = [&] { return static_cast<float>(dice.between(0, 2000)) - 1000.5F; };
    return glm::normalize(glm::vec3{part(), part(), part()});
}

glm::vec3 on_screen(const ff::Camera& camera, VkExtent2D extent, glm::vec3 point) {
    const glm::vec4 clip =
        ff::projection_matrix(camera, extent) * (ff::view_matrix(camera) * glm::vec4{point, 1});
    return glm::vec3{clip} / clip.w;
}

} // namespace

TEST(Camera, FramesABallOfAnyScaleInAWindowOfAnyShape) {
    for_many([](Dice& dice) {
        const float radius = std::pow(10.0F, static_cast<float>(dice.between(0, 48)) - 24);
        const ff::Sphere ball{3 * radius * any_direction(dice), radius};
        const VkExtent2D extent{dice.between(100, 2000), dice.between(100, 2000)};
        const glm::vec3 eye =
            ball.centre + ff::framing_distance(radius, extent) * any_direction(dice);
        const glm::vec3 seen = on_screen(ff::camera_for(ball, eye, ball.centre), extent,
                                         ball.centre + radius * any_direction(dice));
        EXPECT_LE(std::abs(seen.x), 1.001F);
        EXPECT_LE(std::abs(seen.y), 1.001F);
        EXPECT_GT(seen.z, 0);
        EXPECT_LT(seen.z, 1);
    });
}

TEST(Camera, SeesFromInsideTheSceneAndFromItsTarget) {
    const ff::Camera camera = ff::camera_for({{0, 0, 0}, 10}, {0, 0, 0}, {0, 0, 0});
    const glm::vec3 seen = on_screen(camera, {100, 100}, {0, 0.04142F, -0.1F});
    EXPECT_NEAR(seen.y, -1, 0.001); // 22.5 degrees up is the top edge.
    EXPECT_GT(seen.z, 0);
    EXPECT_LT(seen.z, 1);
}
