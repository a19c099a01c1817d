// What ff-check --chapter counts in each frame. Hold the Lock.
#pragma once

#include "resources.hpp"

namespace ff::sim {

// Recorded since the last present.
struct Tally {
    uint64_t calls; // Draws and dispatches.
    uint64_t binds; // Of descriptor sets, for drawing.
};

// Logs that, and how many buffers and images there are. Then it starts again.
void log_tally();

struct IndirectDraw {
    BufferRange commands;
    uint32_t count;
    uint32_t stride;
    BufferRange counter; // Of a null buffer, unless the GPU reads the count too.
};

// Call once the GPU has run them. Logs nothing if the CPU cannot see their commands.
void log_instances(std::span<const IndirectDraw> draws);

} // namespace ff::sim
