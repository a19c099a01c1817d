#pragma once

#include "frame.hpp"
#include "swapchain.hpp"

namespace ff {

// All that the frame loop says: its report, the --trace lines, and the frame rate in the title.
class FrameReport {
public:
    FrameReport(Window& window, const Options& options);

    void started(const Swapchain& swapchain);
    void submitted(uint64_t number, const Frame& frame, VkResult result);
    void no_image(uint64_t number, const Frame& frame, VkResult result) const;
    void rebuilt(const char* reason, const Swapchain& swapchain);
    void finished(uint64_t presented) const;

private:
    Window& window_;
    const Options options_;
    uint64_t rebuilds_ = 0;
    double counting_since_ = 0;
    uint32_t frames_counted_ = 0;
};

} // namespace ff
