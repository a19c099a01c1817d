#include "frame_report.hpp"

#include "frame_slots.hpp"
#include "names.hpp"
#include "report.hpp"

#include <cstdio>

namespace ff {

FrameReport::FrameReport(Window& window, const Options& options)
    : window_{window}, options_{options} {}

void FrameReport::started(const Swapchain& swapchain) {
    heading("Frame loop");
    row("frame slots",
        fmt::format("{}, each with a command buffer, a semaphore and a fence", frames_in_flight));
    row("for presenting",
        fmt::format("{} more semaphores, one for each image", swapchain.image_count()));
    row("keys", "Escape quits, F11 toggles fullscreen");
    if (options_.trace) {
        line("frame  slot  image  submit waits on    and signals          and fence     result");
    }
    counting_since_ = window_.seconds_open();
}

void FrameReport::submitted(uint64_t number, const Frame& frame, VkResult result) {
    if (options_.trace) {
        line(
            fmt::format("{0:>5}  {1:>4}  {2:>5}  image_acquired[{1}]  {3:<19}  work_done[{1}]  {4}",
                        number, frame.slot, frame.image_index,
                        fmt::format("render_finished[{}]", frame.image_index), name_of(result)));
    }

    ++frames_counted_;
    if (const double elapsed = window_.seconds_open() - counting_since_; elapsed >= 1) {
        char title[256]{}; // On the stack: a steady frame allocates nothing.
        std::snprintf(title, sizeof title, "%s (%.0f fps)", options_.window.title.c_str(),
                      frames_counted_ / elapsed);
        window_.set_title(title);
        counting_since_ += elapsed;
        frames_counted_ = 0;
    }
}

void FrameReport::no_image(uint64_t number, const Frame& frame, VkResult result) const {
    if (options_.trace) {
        line(fmt::format("{:>5}  {:>4}  {:>5}  {:<52}  {}", number, frame.slot, "-",
                         "(acquire gave no image)", name_of(result)));
    }
}

void FrameReport::rebuilt(const char* reason, const Swapchain& swapchain) {
    ++rebuilds_;
    if (options_.trace) {
        line(fmt::format("rebuild ({}): {} images of {}, {}", reason, swapchain.image_count(),
                         name_of(swapchain.extent()), name_of(swapchain.format())));
    }
}

void FrameReport::finished(uint64_t presented) const {
    row("presented", fmt::format("{} frame{}, with {} rebuild{}", presented,
                                 presented == 1 ? "" : "s", rebuilds_, rebuilds_ == 1 ? "" : "s"));
}

} // namespace ff
