// Which machine is being played, when its faults strike, and what they leave behind.
#pragma once

#include "layer.hpp"

namespace ff::sim {

// Reads the environment, the first time. If that is wrong, says why and returns false.
bool load_machine();

// Tells the reader what the simulator just did.
void tell(const std::string& text);

// Adds a line to the file that FF_SIMULATE_LOG names, for `check` and the tests.
void log_line(std::string_view kind, std::string_view detail = "");

// What `call` must return now: VK_SUCCESS, unless a fault is due. The other forms also remember a
// lost surface or device, which stays lost.
VkResult fault(const char* call);
VkResult fault(const char* call, VkSurfaceKHR surface);
VkResult fault(const char* call, Device& device);
VkResult fault(const char* call, Device& device, VkSurfaceKHR surface);

void count_frame();
uint64_t frames_presented();

// Where to save the frame that is being presented. Empty for most frames.
std::string photograph_due();

// The state that faults have left the window in.
struct Window {
    const SurfaceTraits* traits;
    Event no_area;         // Event::minimise or Event::flatten, while it lasts.
    double no_area_until;  // Zero until the program has looked.
    double hidden_seconds; // How much more waiting acquire has to do.
    bool dragged;          // The next query of the size is stale by the time it returns.
    bool always_suboptimal;
    VkSurfaceKHR lost;
};

double event_seconds(); // How long the window stays minimised or hidden.
double seconds_now();
void sleep_for(double seconds);

} // namespace ff::sim
