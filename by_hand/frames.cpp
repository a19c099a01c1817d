#include "frames.hpp"
#include "commands.hpp"
#include "loading.hpp"
#include "pass.hpp"
#include "timeline.hpp"

struct FrameSlot {
    VkCommandBuffer commands;
    VkSemaphore image_acquired; // Tells the GPU that it may draw.
};
std::vector<FrameSlot> slots;
uint64_t frame_number = 0;                // How many frames have been submitted.
VkSemaphore frames_done = VK_NULL_HANDLE; // How many the GPU has finished.

void create_slots() {
    frames_done = create_timeline();
    while (slots.size() < frames_in_flight) {
        slots.push_back({allocate_commands(create_pool(family)), create_semaphore(at_exit)});
    }
}

VkResult acquire(const FrameSlot& slot, uint32_t& image_index) {
    return vkAcquireNextImageKHR(device, swapchain, UINT64_MAX, slot.image_acquired, VK_NULL_HANDLE,
                                 &image_index);
}

void submit(const FrameSlot& slot, uint32_t image_index) {
    const VkSemaphoreSubmitInfo wait{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO,
                                     .semaphore = slot.image_acquired,
                                     .stageMask = VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT};
    const VkCommandBufferSubmitInfo work{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO,
                                         .commandBuffer = slot.commands};
    const VkSemaphoreSubmitInfo signals[]{
        {.sType = VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO,
         .semaphore = render_finished[image_index],
         .stageMask = VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT},
        {.sType = VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO,
         .semaphore = frames_done,
         .value = frame_number + 1,
         .stageMask = VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT},
    };
    const VkSubmitInfo2 info{
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO_2,
        .waitSemaphoreInfoCount = 1,
        .pWaitSemaphoreInfos = &wait,
        .commandBufferInfoCount = 1,
        .pCommandBufferInfos = &work,
        .signalSemaphoreInfoCount = 2,
        .pSignalSemaphoreInfos = signals,
    };
    const std::scoped_lock hold(queue_lock);
    check(vkQueueSubmit2(queue, 1, &info, VK_NULL_HANDLE), "submitting a frame");
}

VkResult present(uint32_t image_index) {
    const VkPresentInfoKHR info{
        .sType = VK_STRUCTURE_TYPE_PRESENT_INFO_KHR,
        .waitSemaphoreCount = 1,
        .pWaitSemaphores = &render_finished[image_index],
        .swapchainCount = 1,
        .pSwapchains = &swapchain,
        .pImageIndices = &image_index,
    };
    const std::scoped_lock hold(queue_lock);
    return vkQueuePresentKHR(queue, &info);
}

size_t slot_index() {
    return frame_number % frames_in_flight;
}

// Jobs that must wait until this many frames are done.
std::multimap<uint64_t, Cleanup> retired;

void destroy_later(Cleanup jobs) {
    retired.emplace(frame_number, std::move(jobs));
}

void destroy_finished() {
    uint64_t done = 0;
    check(vkGetSemaphoreCounterValue(device, frames_done, &done), "reading a timeline");
    while (!retired.empty() && retired.begin()->first <= done) {
        clean_up(retired.begin()->second);
        retired.erase(retired.begin());
    }
}

// Returns false if the swapchain is out of date.
bool draw_frame() {
    const FrameSlot& slot = slots[slot_index()];
    if (frame_number >= frames_in_flight) {
        wait_for(frames_done, frame_number - frames_in_flight + 1); // The last to use this slot.
    }

    uint32_t image_index = 0;
    const VkResult acquired = acquire(slot, image_index);
    if (acquired == VK_ERROR_OUT_OF_DATE_KHR) {
        return false; // No image, and nothing has changed: the slot is still free.
    }
    check(acquired, "acquiring an image");

    record_commands(slot.commands, image_index);
    submit(slot, image_index);
    ++frame_number;

    const VkResult presented = present(image_index);
    if (presented == VK_ERROR_OUT_OF_DATE_KHR) {
        return false;
    }
    check(presented, "presenting");
    return true;
}

void wait_until_idle() {
    const std::scoped_lock hold(queue_lock); // This call uses every queue.
    check(vkDeviceWaitIdle(device), "waiting for the GPU");
}

void rebuild_swapchain() {
    wait_until_idle();
    if (choose_format() != format) {
        fail("the window's format has changed");
    }
    clean_up(at_resize);
    create_swapchain();
    create_attachments();
}

float frame_seconds = 0;

void main_loop() {
    while (!should_stop()) {
        const double started = glfwGetTime();
        const VkExtent2D wanted = choose_extent(surface_capabilities());
        const bool resized = wanted.width != extent.width || wanted.height != extent.height;
        if (glfwGetWindowAttrib(window, GLFW_ICONIFIED)) {
            glfwWaitEventsTimeout(0.1); // Minimised, so nobody would see a frame.
        } else if (resized || !draw_frame()) {
            rebuild_swapchain();
        }
        glfwPollEvents();
        keep_loading();
        destroy_finished();
        // After a long pause, nothing should leap.
        frame_seconds = static_cast<float>(std::min(glfwGetTime() - started, 0.1));
    }
    wait_until_idle();
}
