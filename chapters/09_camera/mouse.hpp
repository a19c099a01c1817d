#pragma once

struct GLFWwindow;

namespace ff {

struct MouseMotion {
    float right = 0; // Dragged with the left button down, in screen coordinates.
    float down = 0;
    float wheel = 0; // Notches away from you.
};

void watch_mouse(GLFWwindow* window);

// What the mouse has done since the last call.
MouseMotion take_mouse_motion();

} // namespace ff
