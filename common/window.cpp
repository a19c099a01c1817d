#include "window.hpp"

#include "error.hpp"
#include "extent.hpp"
#include "names.hpp"
#include "program.hpp"
#include "remedies.hpp"
#include "report.hpp"

#include <GLFW/glfw3.h>

namespace ff {
namespace {

// Why GLFW's last call failed.
Error glfw_error(const char* call, const std::string& remedy) {
    const char* description = nullptr;
    glfwGetError(&description);
    return {fmt::format("{} failed: {}", call, description ? description : "no reason given"),
            remedy};
}

VkExtent2D to_extent(int width, int height) {
    return {static_cast<uint32_t>(width), static_cast<uint32_t>(height)};
}

Window& owner_of(GLFWwindow* window) {
    return *static_cast<Window*>(glfwGetWindowUserPointer(window));
}

// The monitor that has just this many screen coordinates or pixels, if any.
GLFWmonitor* monitor_filled_by(VkExtent2D size, VkExtent2D pixels) {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    for (int index = 0; index < count; ++index) {
        if (const GLFWvidmode* mode = glfwGetVideoMode(monitors[index])) {
            const VkExtent2D whole = to_extent(mode->width, mode->height);
            if (whole == size || whole == pixels) {
                return monitors[index];
            }
        }
    }
    return nullptr;
}

void fill_monitor(GLFWwindow* window, GLFWmonitor* monitor) {
    const GLFWvidmode* mode = monitor ? glfwGetVideoMode(monitor) : nullptr;
    if (mode == nullptr) {
        problem("warning", "there is no monitor to fill, so the window stays as it is");
        return;
    }
    glfwSetWindowMonitor(window, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

} // namespace

Window::Window(const WindowOptions& options) : windowed_{{64, 64}, options.size} {
#if GLFW_VERSION_MAJOR > 3 || GLFW_VERSION_MINOR >= 4
    // Otherwise GLFW searches for a loader of its own, and on macOS may not find it.
    glfwInitVulkanLoader(vkGetInstanceProcAddr);
#endif
    // Otherwise, in a macOS bundle, GLFW changes the folder that relative paths start from.
    glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
    if (glfwInit() == GLFW_FALSE) {
        throw glfw_error("glfwInit", remedy::no_display(glfwGetVersionString()));
    }

    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API); // No OpenGL context, please.
    window_ = glfwCreateWindow(static_cast<int>(options.size.width),
                               static_cast<int>(options.size.height), options.title.c_str(),
                               nullptr, nullptr);
    if (window_ == nullptr) {
        const Error error = glfw_error("glfwCreateWindow", "Try a smaller --size.");
        glfwTerminate();
        throw Error{error};
    }

    follow_events();
    if (options.fullscreen) {
        toggle_fullscreen();
    }
    int width = 0;
    int height = 0;
    glfwGetFramebufferSize(window_, &width, &height);
    framebuffer_size_ = to_extent(width, height);
}

Window::~Window() {
    glfwTerminate(); // Destroys the window too.
}

void Window::follow_events() {
    glfwSetWindowUserPointer(window_, this);
    glfwSetFramebufferSizeCallback(window_, [](GLFWwindow* window, int width, int height) {
        owner_of(window).framebuffer_size_ = to_extent(width, height);
        owner_of(window).remember_size();
    });
    glfwSetWindowPosCallback(window_, [](GLFWwindow* window, int x, int y) {
        if (Window& owner = owner_of(window); !owner.fullscreen_ && !owner.minimised()) {
            owner.windowed_.offset = {x, y};
        }
    });
    glfwSetWindowIconifyCallback(window_, [](GLFWwindow* window, int iconified) {
        owner_of(window).iconified_ = iconified == GLFW_TRUE;
    });
    glfwSetKeyCallback(window_, [](GLFWwindow* window, int key, int, int action, int) {
        if (action == GLFW_PRESS && key == GLFW_KEY_ESCAPE) {
            glfwSetWindowShouldClose(window, GLFW_TRUE);
        } else if (action == GLFW_PRESS && key == GLFW_KEY_F11) {
            owner_of(window).toggle_fullscreen();
        }
    });
}

// A window manager can make the window fullscreen without telling GLFW. Only the size shows it.
void Window::remember_size() {
    const VkExtent2D now = size();
    fullscreen_ = glfwGetWindowMonitor(window_) != nullptr ||
                  (now != windowed_.extent && monitor_filled_by(now, framebuffer_size_) != nullptr);
    if (!fullscreen_ && has_area(now)) {
        windowed_.extent = now;
    }
}

void Window::toggle_fullscreen() {
    if (fullscreen_ && glfwGetWindowMonitor(window_) == nullptr) {
        // GLFW will leave only a fullscreen that it has entered.
        fill_monitor(window_, monitor_filled_by(size(), framebuffer_size_));
    }
    if (glfwGetWindowMonitor(window_) != nullptr) {
        fullscreen_ = false;
        glfwSetWindowMonitor(window_, nullptr, windowed_.offset.x, windowed_.offset.y,
                             static_cast<int>(windowed_.extent.width),
                             static_cast<int>(windowed_.extent.height), GLFW_DONT_CARE);
        return;
    }
    if (window_system() != WindowSystem::wayland) { // Wayland keeps positions to itself.
        glfwGetWindowPos(window_, &windowed_.offset.x, &windowed_.offset.y);
    }
    fullscreen_ = true; // Already, since Windows reports the move from inside the call.
    fill_monitor(window_, glfwGetPrimaryMonitor());
    fullscreen_ = glfwGetWindowMonitor(window_) != nullptr;
}

std::vector<const char*> Window::required_extensions() const {
    uint32_t count = 0;
    const char** names = glfwGetRequiredInstanceExtensions(&count);
    if (names == nullptr) {
        // GLFW gives no reason, so ask as it did. Some loaders give up at one unreadable manifest.
        if (const VkResult result =
                vkEnumerateInstanceExtensionProperties(nullptr, &count, nullptr);
            result < 0) {
            throw Error{"vkEnumerateInstanceExtensionProperties returned " + name_of(result),
                        "The JSON manifest of a layer or driver may be damaged. Run with "
                        "VK_LOADER_DEBUG=all to see which ones the loader reads."};
        }
        // It is drivers that offer these extensions, so this is where their absence first shows.
        throw Error{"Vulkan offers no extension for presenting to a window "
                    "(glfwGetRequiredInstanceExtensions found none)",
                    remedy::no_driver()};
    }
    return {names, names + count};
}

VkExtent2D Window::size() const {
    int width = 0;
    int height = 0;
    glfwGetWindowSize(window_, &width, &height);
    return to_extent(width, height);
}

bool Window::minimised() const {
    // Windows shrinks a minimised window to nothing. X11 keeps its size and iconifies it.
    return iconified_ || !has_area(framebuffer_size_);
}

bool Window::should_close() const {
    return glfwWindowShouldClose(window_) == GLFW_TRUE || interrupted();
}

double Window::seconds_open() const {
    return glfwGetTime();
}

void Window::set_title(const char* title) {
    glfwSetWindowTitle(window_, title);
}

void Window::poll_events() {
    glfwPollEvents();
}

void Window::wait_events(double seconds) {
    // Ctrl-C is not a window event, so wake now and then to look for it.
    glfwWaitEventsTimeout(seconds);
}

void Window::idle(std::optional<uint64_t> turns) {
    if (!turns) {
        line(window_system() == WindowSystem::wayland
                 ? "Wayland shows no window until something is presented. Press Ctrl-C to end."
                 : "Nothing is drawn yet. Close the window, or press Escape or Ctrl-C, to end.");
    }
    for (uint64_t turn = 0; turn != turns && !should_close(); ++turn) {
        wait_events(turns ? 1.0 / 60 : 0.1);
    }
}

WindowSystem window_system() {
#if defined(_WIN32)
    return WindowSystem::win32;
#elif defined(__APPLE__)
    return WindowSystem::cocoa;
#elif GLFW_VERSION_MAJOR > 3 || GLFW_VERSION_MINOR >= 4
    return glfwGetPlatform() == GLFW_PLATFORM_WAYLAND ? WindowSystem::wayland : WindowSystem::x11;
#else
    // GLFW 3.3 is built for a single window system, which its version string names.
    const std::string_view build = glfwGetVersionString();
    return build.find("Wayland") != build.npos ? WindowSystem::wayland : WindowSystem::x11;
#endif
}

} // namespace ff
