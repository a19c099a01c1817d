#include "orbit.hpp"
#include "frames.hpp"
#include "options.hpp"

Orbit orbit;

Camera place_camera(Sphere scene) {
    static const std::optional<glm::vec3> given_eye = point_option("--eye");
    static const std::optional<glm::vec3> given_target = point_option("--target");

    const float yaw = glm::radians(orbit.yaw);
    const float pitch = glm::radians(orbit.pitch);
    const glm::vec3 outwards(std::cos(pitch) * std::sin(yaw), std::sin(pitch),
                             std::cos(pitch) * std::cos(yaw));
    const float distance = orbit.zoom * scene.radius / std::sin(field_of_view / 2);

    const glm::vec3 target = given_target.value_or(scene.centre);
    const glm::vec3 eye = given_eye.value_or(target + distance * outwards);
    if (eye == target) {
        fail("the eye is at the target, so it looks in no direction. Move one of them.");
    }
    return {eye, target};
}

bool steered = false;
glm::vec2 last_cursor(0);

void watch_mouse() {
    glfwSetCursorPosCallback(window, [](GLFWwindow*, double x, double y) {
        const glm::vec2 cursor(x, y);
        if (glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_LEFT) == GLFW_PRESS) {
            orbit.yaw -= 0.3F * (cursor.x - last_cursor.x);
            orbit.pitch += 0.3F * (cursor.y - last_cursor.y);
            steered = true;
        }
        last_cursor = cursor;
    });
    glfwSetScrollCallback(window, [](GLFWwindow*, double, double notches) {
        orbit.zoom *= std::pow(0.9F, static_cast<float>(notches));
    });
}

float held(int key) {
    return glfwGetKey(window, key) == GLFW_PRESS ? 1 : 0;
}

void steer_orbit() {
    const glm::vec2 keys(held(GLFW_KEY_RIGHT) - held(GLFW_KEY_LEFT),
                         held(GLFW_KEY_UP) - held(GLFW_KEY_DOWN));
    steered = steered || keys != glm::vec2(0);
    const bool drifts = !steered && options.at("--target").empty();
    orbit.yaw += (drifts ? 10 : 90 * keys.x) * frame_seconds;
    orbit.pitch = std::clamp(orbit.pitch + 90 * keys.y * frame_seconds, -89.0F, 89.0F);
    orbit.zoom = std::clamp(orbit.zoom, 0.005F, 20.0F);
}
