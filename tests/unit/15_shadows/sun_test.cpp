#include "shadow_map.hpp"
#include "sun.hpp"

#include "support.hpp"

#include <glm/geometric.hpp>

#include <cmath>

TEST(SunMatrix, PutsTheSceneInTheBoxWithTheSunsSideNearest) {
    const glm::vec3 suns[]{{0, 1, 0}, {0, -1, 0}, {1, 0, 0}, glm::vec3{2, 6, -3} / 7.0F};
    for (const glm::vec3 to_sun : suns) {
        for (const float radius : {1e-6F, 1.0F, 1e6F}) {
            const glm::vec3 centre = radius * glm::vec3{5, -3, 2};
            const glm::mat4 matrix = ff::sun_matrix({centre, radius}, to_sun);
            const auto clip = [&](glm::vec3 way) {
                return matrix * glm::vec4{centre + radius * way, 1};
            };
            EXPECT_LT(glm::distance(clip({0, 0, 0}), glm::vec4{0, 0, 0.5F, 1}), 1e-4F);
            EXPECT_LT(glm::distance(clip(to_sun), glm::vec4{0, 0, 0.005F, 1}), 1e-3F);
            EXPECT_LT(glm::distance(clip(-to_sun), glm::vec4{0, 0, 0.995F, 1}), 1e-3F);

            // The second is a quarter turn anticlockwise from the first, as the sun sees them.
            const glm::vec3 way = glm::normalize(glm::cross(to_sun, {1, 2, 3}));
            const glm::vec4 first = clip(way);
            const glm::vec4 second = clip(glm::cross(to_sun, way));
            EXPECT_NEAR(std::hypot(first.x, first.y), 0.99F, 1e-3F);
            EXPECT_NEAR(first.x * second.y - first.y * second.x, -0.98F, 1e-3F); // y is down.
        }
    }
}

TEST(SunMatrix, CopesWithASceneOfNoSize) {
    const glm::vec4 clip = ff::sun_matrix({{1, 2, 3}, 0}, {0, 1, 0}) * glm::vec4{1, 2, 3, 1};
    EXPECT_LT(glm::distance(clip, glm::vec4{0, 0, 0.5F, 1}), 1e-4F);
}

TEST(ShadowMap, FollowsTheWindowAsFarAsEveryGpuCan) {
    EXPECT_EQ(ff::shadow_map_extent({1, 1}).width, 2U);
    EXPECT_EQ(ff::shadow_map_extent({600, 800}).width, 1600U);
    EXPECT_EQ(ff::shadow_map_extent({3840, 2160}).height, 4096U);
}
