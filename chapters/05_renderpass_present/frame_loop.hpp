#pragma once

#include "frame.hpp"
#include "frame_report.hpp"
#include "frame_slots.hpp"
#include "screenshot.hpp"

namespace ff {

struct OtherWork;

// Acquires, submits and presents until the window closes, and keeps the swapchain fit for the
// window. Declare it after everything that frames use: its destructor waits for the GPU.
class FrameLoop {
public:
    // Must leave the frame's image in VK_IMAGE_LAYOUT_PRESENT_SRC_KHR, and not touch it before
    // the colour attachment output stage.
    using Record = std::function<void(const Frame&)>;

    // Called, with the GPU idle, when the swapchain has been replaced.
    using Rebuild = std::function<void()>;

    FrameLoop(Window& window, const Device& device, const Surface& surface, Swapchain& swapchain,
              const Options& options, const OtherWork* other_work = nullptr);
    ~FrameLoop();
    FrameLoop(FrameLoop&&) = delete;

    void run(const Record& record, const Rebuild& rebuild);

private:
    VkResult draw_frame(const Record& record);
    void submit(const FrameSlot& slot, VkSemaphore render_finished);
    VkResult present(uint32_t image_index, VkSemaphore render_finished);
    VkResult wait_for_idle() const;
    const char* reason_to_rebuild() const;
    void rebuild_swapchain(const char* reason, const Rebuild& rebuild);

    Window& window_;
    const Device& device_;
    const Surface& surface_;
    Swapchain& swapchain_;
    const Options options_;
    const OtherWork* other_work_;

    // [members]
    std::vector<FrameSlot> slots_;                    // By frame slot.
    std::vector<Owned<VkSemaphore>> render_finished_; // By image index.
    // [end]
    Screenshot screenshot_;
    FrameReport report_;

    uint64_t presented_ = 0;
    uint64_t counted_ = 0;
    VkResult last_result_ = VK_SUCCESS;
    VkExtent2D window_size_;       // As it was when the swapchain was planned.
    bool rebuilding_helps_ = true; // Until a rebuild changes nothing.
};

} // namespace ff
