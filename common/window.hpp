#pragma once

#include "options.hpp"

#include <vector>

struct GLFWwindow;

namespace ff {

// GLFW and its one window. Escape closes the window, and F11 toggles fullscreen.
class Window {
public:
    explicit Window(const WindowOptions& options);
    ~Window();
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;

    GLFWwindow* handle() const { return window_; }

    // The instance extensions that it takes to present to this window.
    std::vector<const char*> required_extensions() const;

    VkExtent2D size() const;                                          // In screen coordinates.
    VkExtent2D framebuffer_size() const { return framebuffer_size_; } // In pixels.
    bool minimised() const;
    bool should_close() const; // After the close button, Escape or Ctrl-C.
    double seconds_open() const;

    void set_title(const char* title);

    void poll_events();                       // Handles what has arrived, and returns.
    void wait_events(double seconds = 0.1);   // Sleeps until something arrives, or the time is up.
    void idle(std::optional<uint64_t> turns); // Until closed, or for so many turns of the loop.

private:
    void follow_events();
    void remember_size();
    void toggle_fullscreen();

    GLFWwindow* window_ = nullptr;
    // Kept up to date by events: on X11, asking each frame would be a trip to the server.
    VkExtent2D framebuffer_size_{};
    bool iconified_ = false;
    VkRect2D windowed_{}; // Where to come back to from fullscreen.
    bool fullscreen_ = false;
};

enum class WindowSystem { x11, wayland, win32, cocoa };

// The one that GLFW is talking to. Call it while a Window exists.
WindowSystem window_system();

} // namespace ff
