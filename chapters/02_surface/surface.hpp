#pragma once

#include "instance.hpp"
#include "window.hpp"

namespace ff {

// The instance extensions that it takes to make a surface for `window` by this route.
std::vector<const char*> surface_extensions(const Window& window, SurfaceRoute route);

// [class]
// Vulkan's name for a window. It must go before both the window and the instance.
class Surface {
public:
    Surface(const Instance& instance, const Window& window, SurfaceRoute route);

    VkSurfaceKHR handle() const { return surface_.handle(); }
    SurfaceRoute route() const { return route_; }

private:
    SurfaceRoute route_;
    Owned<VkSurfaceKHR> surface_;
};
// [end]

void report(const Surface& surface, const Window& window);

} // namespace ff
