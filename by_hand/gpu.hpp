#pragma once

#include "includes.hpp"

[[noreturn]] void fail(const std::string& reason);
void check(VkResult result, const char* doing);

// Jobs that each destroy something. They are done last first.
using Cleanup = std::vector<std::function<void()>>;
extern Cleanup at_exit;
void clean_up(Cleanup& jobs);

extern VkInstance instance;
extern GLFWwindow* window;
extern VkSurfaceKHR surface;
extern VkPhysicalDevice gpu;
extern uint32_t family;
extern uint32_t transfer_family; // The same, if no family is only for copying.
extern VkDevice device;
extern VkQueue queue;
extern std::mutex queue_lock; // Held for every call that uses a queue.

void start_gpu();
bool should_stop();
VkExtent2D window_pixels();
VkPhysicalDeviceLimits gpu_limits();
VkPhysicalDeviceFeatures optional_features();
