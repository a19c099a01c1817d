#pragma once

#include "device.hpp"

namespace ff {

// The counter that a queue's timestamps are read from.
struct GpuClock {
    uint32_t bits = 0; // How wide it is. 0 if the queue has no timestamps.
    double period = 0; // Nanoseconds from one tick to the next.
};

GpuClock graphics_clock(const Device& device);

// The time from one timestamp to a later one.
double milliseconds(GpuClock clock, uint64_t from, uint64_t to);

} // namespace ff
