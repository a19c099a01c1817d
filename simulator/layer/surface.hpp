#pragma once

#include "layer.hpp"

namespace ff::sim {

constexpr uint32_t undefined_size = 0xFFFFFFFF;

// Whether this thread's query of a list came from the program, and not from validation.
bool program_is_asking();

// The surface's capabilities as the machine has them just now. Hold the Lock.
VkResult capabilities(VkPhysicalDevice gpu, VkSurfaceKHR surface, VkSurfaceCapabilitiesKHR& caps);

} // namespace ff::sim
