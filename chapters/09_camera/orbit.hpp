#pragma once

#include "camera.hpp"
#include "window.hpp"

namespace ff {

// A place on a ball around the scene. The angles are in degrees.
struct Orbit {
    float yaw = 30;   // Around the Y axis, from +Z towards +X.
    float pitch = 25; // Above the horizon.
    float zoom = 1;   // The distance, where 1 just fits the scene in the picture.
};

// Circles the scene slowly until the mouse takes over. With --eye or --target it keeps still.
class OrbitCamera {
public:
    OrbitCamera(Window& window, const Options& options, Sphere scene, Orbit start = {});

    // Call it once a frame.
    Camera update(double seconds, VkExtent2D extent);

private:
    Sphere scene_;
    Orbit orbit_;
    std::optional<glm::vec3> eye_;
    std::optional<glm::vec3> target_;
    bool circling_ = true;
    float circled_ = 0; // Degrees.
};

} // namespace ff
