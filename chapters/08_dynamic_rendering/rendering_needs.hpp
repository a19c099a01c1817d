#pragma once

#include "device.hpp"

namespace ff {

// A swapchain's needs, and dynamic rendering on top.
Needs dynamic_rendering_needs(const Instance& instance, const Surface& surface);

void report_dynamic_rendering(const Device& device);

} // namespace ff
