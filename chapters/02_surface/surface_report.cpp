#include "names.hpp"
#include "report.hpp"
#include "surface.hpp"

namespace ff {
namespace {

const char* window_system_name() {
    switch (window_system()) {
    case WindowSystem::x11:
        return "X11";
    case WindowSystem::wayland:
        return "Wayland";
    case WindowSystem::win32:
        return "Win32";
    case WindowSystem::cocoa:
        return "Cocoa";
    }
    return "unknown";
}

} // namespace

void report(const Surface& surface, const Window& window) {
    const std::vector<const char*> extensions = surface_extensions(window, surface.route());
    heading("Surface");
    row("window system", window_system_name());
    row("made", surface.route() == SurfaceRoute::glfw
                    ? "by GLFW, which knows every platform (--native-surface does it by hand)"
                    : "by hand, as --native-surface asks");
    row("extensions", join({extensions.begin(), extensions.end()}));
    row("window", name_of(window.size()) + " screen coordinates");
    row("framebuffer", name_of(window.framebuffer_size()) + " pixels");
}

} // namespace ff
