#pragma once

#include "frame.hpp"
#include "frame_slots.hpp"
#include "gpu_clock.hpp"

namespace ff {

struct PassTime {
    const char* name;
    double total = 0; // In milliseconds, over all the frames that were measured.
    double best = 0;
};

// Measures how long the GPU spends on each pass of a frame. With no timestamps, it does nothing.
class GpuTimer {
public:
    GpuTimer(const Device& device, std::vector<PassTime> passes);

    // Every frame calls start, outside any rendering, and then finish after each pass.
    void start(const Frame& frame);
    void finish(const Frame& frame, uint32_t pass) const;

    // Adds in the last frames. The GPU must be idle.
    void collect_all();

    friend void report(const GpuTimer& timer);

private:
    uint32_t first_query(uint32_t slot) const;
    void collect(uint32_t slot);

    VkDevice device_;
    GpuClock clock_;
    std::vector<PassTime> passes_;
    std::vector<uint64_t> stamps_; // One frame's: its start, and the end of each pass.
    Owned<VkQueryPool> pool_;
    bool uncollected_[frames_in_flight]{};
    uint64_t frames_ = 0;
};

void report(const GpuTimer& timer);

} // namespace ff
