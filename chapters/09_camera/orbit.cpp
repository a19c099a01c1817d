#include "orbit.hpp"

#include "camera_options.hpp"
#include "mouse.hpp"

#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>

namespace ff {

OrbitCamera::OrbitCamera(Window& window, const Options& options, Sphere scene, Orbit start)
    : scene_{scene},
      orbit_{start},
      eye_{point_option(options, "eye")},
      target_{point_option(options, "target")} {
    if (scene_.radius <= 0) {
        scene_.radius = 1; // An empty scene, or a single point: any distance will do.
    }
    if (eye_ || target_) {
        circling_ = false;
    } else {
        watch_mouse(window.handle());
    }
}

Camera OrbitCamera::update(double seconds, VkExtent2D extent) {
    const MouseMotion mouse = take_mouse_motion();
    if (mouse.right != 0 || mouse.down != 0) {
        circling_ = false;
    }
    if (circling_) {
        circled_ = static_cast<float>(std::fmod(seconds * 10, 360));
    }
    orbit_.yaw -= 0.3F * mouse.right;
    orbit_.pitch = std::clamp(orbit_.pitch + 0.3F * mouse.down, -89.0F, 89.0F);
    orbit_.zoom = std::clamp(orbit_.zoom * std::pow(0.9F, mouse.wheel), 0.005F, 20.0F);

    const float yaw = glm::radians(orbit_.yaw + circled_);
    const float pitch = glm::radians(orbit_.pitch);
    const glm::vec3 outwards{std::cos(pitch) * std::sin(yaw), std::sin(pitch),
                             std::cos(pitch) * std::cos(yaw)};
    const float distance = orbit_.zoom * framing_distance(scene_.radius, extent);

    const glm::vec3 target = target_.value_or(scene_.centre);
    return camera_for(scene_, eye_.value_or(target + distance * outwards), target);
}

} // namespace ff
