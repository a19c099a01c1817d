#include "mouse.hpp"

#include <GLFW/glfw3.h>

#include <utility>

namespace ff {
namespace {

// GLFW calls plain functions, and there is only one mouse.
MouseMotion motion;
double last_x = 0;
double last_y = 0;

void on_move(GLFWwindow* window, double x, double y) {
    if (glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_LEFT) == GLFW_PRESS) {
        motion.right += static_cast<float>(x - last_x);
        motion.down += static_cast<float>(y - last_y);
    }
    last_x = x;
    last_y = y;
}

void on_wheel(GLFWwindow* /*window*/, double /*sideways*/, double notches) {
    motion.wheel += static_cast<float>(notches);
}

} // namespace

void watch_mouse(GLFWwindow* window) {
    glfwGetCursorPos(window, &last_x, &last_y);
    glfwSetCursorPosCallback(window, on_move);
    glfwSetScrollCallback(window, on_wheel);
}

MouseMotion take_mouse_motion() {
    return std::exchange(motion, {}); // Returns the old value, and leaves zeros.
}

} // namespace ff
