#include "frame_loop.hpp"

#include "check.hpp"
#include "commands.hpp"
#include "names.hpp"
#include "other_work.hpp"
#include "report.hpp"

namespace ff {
namespace {

// A queue is for one thread at a time. With only one thread, there is nothing to lock.
std::unique_lock<std::mutex> lock_queues(const OtherWork* other_work) {
    return other_work ? std::unique_lock{other_work->queue_lock} : std::unique_lock<std::mutex>{};
}

} // namespace

FrameLoop::FrameLoop(Window& window, const Device& device, const Surface& surface,
                     Swapchain& swapchain, const Options& options, const OtherWork* other_work)
    : window_{window},
      device_{device},
      surface_{surface},
      swapchain_{swapchain},
      options_{options},
      other_work_{other_work},
      slots_{create_slots(device)},
      render_finished_{create_present_semaphores(device, swapchain)},
      screenshot_{device.gpu().handle, device.handle(), options.screenshot},
      report_{window, options},
      window_size_{window.framebuffer_size()} {}

// [destructor]
FrameLoop::~FrameLoop() {
    // An exception can leave run() with frames in flight, and a destructor must not throw another.
    if (const VkResult result = wait_for_idle(); result != VK_SUCCESS) {
        problem("warning", "vkDeviceWaitIdle returned " + name_of(result) + " during teardown");
    }
}
// [end]

void FrameLoop::run(const Record& record, const Rebuild& rebuild) {
    report_.started(swapchain_);
    // [run]
    while (!window_.should_close() && counted_ != options_.frames) {
        window_.poll_events();
        if (window_.minimised()) {
            window_.wait_events();
        } else if (const char* reason = reason_to_rebuild()) {
            rebuild_swapchain(reason, rebuild);
        } else {
            last_result_ = draw_frame(record);
        }
    }
    FF_CHECK_RESULT(wait_for_idle(), vkDeviceWaitIdle);
    // [end]
    report_.finished(presented_);
    screenshot_.save();
}

// Returns the swapchain's opinion of the frame. Any other trouble is thrown.
VkResult FrameLoop::draw_frame(const Record& record) {
    Frame frame{.slot = static_cast<uint32_t>(presented_ % frames_in_flight)};
    const FrameSlot& slot = slots_[frame.slot];
    VkFence work_done = slot.work_done.handle();
    FF_CHECK(vkWaitForFences(device_.handle(), 1, &work_done, VK_TRUE, UINT64_MAX));

    // [acquire]
    constexpr uint64_t tenth_of_a_second = 100'000'000; // In nanoseconds.
    const VkResult acquired =
        vkAcquireNextImageKHR(device_.handle(), swapchain_.handle(), tenth_of_a_second,
                              slot.image_acquired.handle(), VK_NULL_HANDLE, &frame.image_index);
    // [end]
    if (acquired == VK_ERROR_OUT_OF_DATE_KHR || acquired == VK_TIMEOUT ||
        acquired == VK_NOT_READY) {
        report_.no_image(presented_, frame, acquired);
        return acquired; // No image, and nothing has changed: the slot is still free.
    }
    FF_CHECK_RESULT(acquired, vkAcquireNextImageKHR);

    frame.commands = slot.commands;
    // A counted run animates by frame number, so that its last picture is always the same.
    frame.seconds = options_.frames ? static_cast<double>(counted_) / 60 : window_.seconds_open();

    FF_CHECK(vkResetCommandPool(device_.handle(), slot.pool.handle(), 0));
    begin_commands(frame.commands);
    record(frame);
    screenshot_.record_copy(frame.commands, swapchain_.image(frame.image_index),
                            swapchain_.format(), swapchain_.extent());
    FF_CHECK(vkEndCommandBuffer(frame.commands));

    VkSemaphore render_finished = render_finished_[frame.image_index].handle();
    FF_CHECK(vkResetFences(device_.handle(), 1, &work_done)); // Only now is a submit certain.
    submit(slot, render_finished);
    const VkResult presented = present(frame.image_index, render_finished);

    const VkResult result = presented != VK_SUCCESS ? presented : acquired;
    report_.submitted(presented_, frame, result);
    if (result != VK_ERROR_OUT_OF_DATE_KHR) {
        ++presented_;
        counted_ += other_work_ && other_work_->unfinished() ? 0 : 1;
    }
    return result;
}

void FrameLoop::submit(const FrameSlot& slot, VkSemaphore render_finished) {
    VkSemaphore image_acquired = slot.image_acquired.handle();
    const VkPipelineStageFlags waiting_stage = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
    const VkSubmitInfo info{
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
        .waitSemaphoreCount = 1,
        .pWaitSemaphores = &image_acquired,
        .pWaitDstStageMask = &waiting_stage,
        .commandBufferCount = 1,
        .pCommandBuffers = &slot.commands,
        .signalSemaphoreCount = 1,
        .pSignalSemaphores = &render_finished,
    };
    const auto lock = lock_queues(other_work_);
    FF_CHECK(vkQueueSubmit(device_.graphics_queue(), 1, &info, slot.work_done.handle()));
}

VkResult FrameLoop::present(uint32_t image_index, VkSemaphore render_finished) {
    VkSwapchainKHR swapchain = swapchain_.handle();
    const VkPresentInfoKHR info{
        .sType = VK_STRUCTURE_TYPE_PRESENT_INFO_KHR,
        .waitSemaphoreCount = 1,
        .pWaitSemaphores = &render_finished,
        .swapchainCount = 1,
        .pSwapchains = &swapchain,
        .pImageIndices = &image_index,
    };
    const auto lock = lock_queues(other_work_);
    const VkResult result = vkQueuePresentKHR(device_.present_queue(), &info);
    return result == VK_ERROR_OUT_OF_DATE_KHR ? result : FF_CHECK_RESULT(result, vkQueuePresentKHR);
}

VkResult FrameLoop::wait_for_idle() const {
    const auto lock = lock_queues(other_work_); // This call counts as a use of every queue.
    return vkDeviceWaitIdle(device_.handle());
}

// [reason]
const char* FrameLoop::reason_to_rebuild() const {
    if (last_result_ == VK_ERROR_OUT_OF_DATE_KHR) {
        return "out of date";
    }
    if (window_.framebuffer_size() != window_size_) {
        return "window resized";
    }
    if (last_result_ == VK_SUBOPTIMAL_KHR && rebuilding_helps_) {
        return "suboptimal";
    }
    return nullptr;
}
// [end]

void FrameLoop::rebuild_swapchain(const char* reason, const Rebuild& rebuild) {
    // [rebuild]
    FF_CHECK_RESULT(wait_for_idle(), vkDeviceWaitIdle);
    const auto plan = wait_for_plan(window_, device_, surface_, options_.swapchain);
    if (!plan) {
        return; // Closed while minimised.
    }
    rebuilding_helps_ = *plan != swapchain_.plan();
    window_size_ = window_.framebuffer_size();
    last_result_ = VK_SUCCESS;

    {
        // The old swapchain lives to the closing brace, so that it outlasts what was built on it.
        const Swapchain old =
            std::exchange(swapchain_, Swapchain{device_, surface_, *plan, swapchain_.handle()});
        rebuild();
    }
    render_finished_ = create_present_semaphores(device_, swapchain_);
    // [end]
    report_.rebuilt(reason, swapchain_);
}

} // namespace ff
