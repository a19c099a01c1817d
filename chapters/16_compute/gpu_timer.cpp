#include "gpu_timer.hpp"

#include "check.hpp"
#include "count.hpp"
#include "report.hpp"

#include <algorithm>

namespace ff {

GpuTimer::GpuTimer(const Device& device, std::vector<PassTime> passes)
    : device_(device.handle()),
      clock_(graphics_clock(device)),
      passes_(std::move(passes)),
      stamps_(passes_.size() + 1) {
    const VkQueryPoolCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO,
        .queryType = VK_QUERY_TYPE_TIMESTAMP,
        .queryCount = frames_in_flight * count_of(stamps_),
    };
    if (clock_.bits > 0) {
        VkQueryPool pool = VK_NULL_HANDLE;
        FF_CHECK(vkCreateQueryPool(device_, &info, nullptr, &pool));
        pool_ = {device_, pool, vkDestroyQueryPool};
    }
}

uint32_t GpuTimer::first_query(uint32_t slot) const {
    return slot * count_of(stamps_);
}

void GpuTimer::start(const Frame& frame) {
    if (clock_.bits > 0) {
        collect(frame.slot); // The loop has waited on this slot's fence, so its stamps are in.
        const uint32_t first = first_query(frame.slot);
        vkCmdResetQueryPool(frame.commands, pool_.handle(), first, count_of(stamps_));
        vkCmdWriteTimestamp2(frame.commands, VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT, pool_.handle(),
                             first);
        uncollected_[frame.slot] = true;
    }
}

void GpuTimer::finish(const Frame& frame, uint32_t pass) const {
    if (clock_.bits > 0) {
        vkCmdWriteTimestamp2(frame.commands, VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT, pool_.handle(),
                             first_query(frame.slot) + pass + 1);
    }
}

void GpuTimer::collect(uint32_t slot) {
    if (!std::exchange(uncollected_[slot], false)) {
        return;
    }
    const VkResult result =
        FF_CHECK(vkGetQueryPoolResults(device_, pool_.handle(), first_query(slot),
                                       count_of(stamps_), stamps_.size() * sizeof(uint64_t),
                                       stamps_.data(), sizeof(uint64_t), VK_QUERY_RESULT_64_BIT));
    if (result == VK_NOT_READY) {
        return; // The frame left out a call to finish.
    }
    ++frames_;
    for (size_t pass = 0; pass < passes_.size(); ++pass) {
        const double time = milliseconds(clock_, stamps_[pass], stamps_[pass + 1]);
        passes_[pass].total += time;
        passes_[pass].best = frames_ == 1 ? time : std::min(passes_[pass].best, time);
    }
}

void GpuTimer::collect_all() {
    for (uint32_t slot = 0; slot < frames_in_flight; ++slot) {
        collect(slot);
    }
}

void report(const GpuTimer& timer) {
    heading("GPU time");
    if (timer.clock_.bits == 0) {
        row("clock", "none: this GPU's graphics queue has no timestamps");
        return;
    }
    row("clock", fmt::format("a million ticks are {:.3f} ms; {} frame{} measured",
                             milliseconds(timer.clock_, 0, 1'000'000), timer.frames_,
                             timer.frames_ == 1 ? "" : "s"));
    for (const PassTime& pass : timer.passes_) {
        if (timer.frames_ > 0) {
            row(pass.name, fmt::format("{:.3f} ms on average, and {:.3f} ms at best",
                                       pass.total / static_cast<double>(timer.frames_), pass.best));
        }
    }
}

} // namespace ff
