// Paints an orange box on grey, one frame at a time, with a habit of your choice: to do with its
// colours, its window or its end. Some are faults, and some are only unusual.
// Usage: painter HABIT [OPTIONS]

#include "check.hpp"
#include "commands.hpp"
#include "program.hpp"
#include "render_pass.hpp"

#include <GLFW/glfw3.h>

#include <cmath>
#include <cstdlib>
#include <utility>

namespace {

std::string_view habit;
bool exposed = true;
bool resized = false;

VkClearColorValue colour_for(VkFormat format, float red, float green, float blue) {
    if (habit == "animated") {
        green = 0.5F + 0.5F * static_cast<float>(std::sin(7 * glfwGetTime()));
    }
    if (habit == "assumes-bgra" && format == VK_FORMAT_R8G8B8A8_SRGB) {
        std::swap(red, blue); // As a copy of bytes in that order would.
    }
    const auto encoded = [&](float value) {
        const bool as_is = ff::encodes_srgb(format) || habit == "ignores-srgb";
        return as_is ? value : 1.055F * std::pow(std::max(value, 0.004F), 1 / 2.4F) - 0.055F;
    };
    return {{encoded(red), encoded(green), encoded(blue), 1}};
}

void paint(const ff::Frame& frame, const ff::RenderPass& pass, const ff::Swapchain& swapchain,
           bool rebuilt) {
    ff::begin_commands(frame.commands);
    pass.begin(frame, colour_for(swapchain.format(), 0.328F, 0.328F, 0.328F)); // 155 on screen.
    if (habit != "forgets-after-rebuild" || !rebuilt) {
        const VkClearAttachment orange{
            VK_IMAGE_ASPECT_COLOR_BIT, 0, {colour_for(swapchain.format(), 0.9F, 0.3F, 0.05F)}};
        const VkClearRect box{
            {{8, 8}, {swapchain.extent().width / 2, swapchain.extent().height / 2}}, 0, 1};
        vkCmdClearAttachments(frame.commands, 1, &orange, 1, &box);
    }
    pass.end(frame);
    FF_CHECK(vkEndCommandBuffer(frame.commands));
}

ff::Owned<VkSemaphore> create_semaphore(VkDevice device) {
    const VkSemaphoreCreateInfo info{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO};
    VkSemaphore semaphore = VK_NULL_HANDLE;
    FF_CHECK(vkCreateSemaphore(device, &info, nullptr, &semaphore));
    return {device, semaphore, vkDestroySemaphore};
}

bool wants_to_close(const ff::Window& window) {
    return window.should_close() && habit != "stays-open";
}

// Returns when the window is closed or the swapchain is out of date.
void present_on(const ff::Window& window, const ff::Device& device, const ff::Swapchain& swapchain,
                bool rebuilt) {
    const ff::RenderPass pass{device, swapchain};
    const auto pool = ff::create_pool(device);
    const auto acquired = create_semaphore(device.handle());
    const auto painted = create_semaphore(device.handle());
    VkSemaphore semaphores[]{acquired.handle(), painted.handle()};
    VkSwapchainKHR chain = swapchain.handle();
    ff::Frame frame{ff::allocate_commands(device, pool.handle())};
    const auto held = create_semaphore(device.handle());
    if (habit == "holds-an-image") {
        FF_CHECK(vkAcquireNextImageKHR(device.handle(), chain, UINT64_MAX, held.handle(), {},
                                       &frame.image_index));
    }
    VkResult result = VK_SUCCESS;
    while (result >= 0 && !wants_to_close(window)) {
        if (habit == "on-demand" && !std::exchange(exposed, false)) {
            glfwWaitEvents();
            continue;
        }
        glfwPollEvents();
        result = vkAcquireNextImageKHR(device.handle(), chain, UINT64_MAX, semaphores[0], {},
                                       &frame.image_index);
        if (result < 0) {
            break;
        }
        FF_CHECK(vkResetCommandPool(device.handle(), pool.handle(), 0));
        paint(frame, pass, swapchain, rebuilt);
        const VkPipelineStageFlags stage = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
        const VkSubmitInfo submit{VK_STRUCTURE_TYPE_SUBMIT_INFO,
                                  nullptr,
                                  1,
                                  &semaphores[0],
                                  &stage,
                                  1,
                                  &frame.commands,
                                  1,
                                  &semaphores[1]};
        FF_CHECK(vkQueueSubmit(device.graphics_queue(), 1, &submit, VK_NULL_HANDLE));
        const VkPresentInfoKHR info{VK_STRUCTURE_TYPE_PRESENT_INFO_KHR,
                                    nullptr,
                                    1,
                                    &semaphores[1],
                                    1,
                                    &chain,
                                    &frame.image_index};
        result = vkQueuePresentKHR(device.present_queue(), &info);
        FF_CHECK(vkDeviceWaitIdle(device.handle()));
        if (habit == "lets-acquire-tell" && result == VK_ERROR_OUT_OF_DATE_KHR) {
            result = VK_SUCCESS;
        }
    }
    if (result != VK_ERROR_OUT_OF_DATE_KHR) {
        FF_CHECK_RESULT(std::min(result, VK_SUCCESS), vkQueuePresentKHR);
    }
}

ff::SwapchainPlan plan_for(const ff::Window& window, const ff::Device& device,
                           const ff::Surface& surface) {
    for (;;) {
        ff::SurfaceSupport support{};
        if (habit == "asks-for-no-lists") { // It takes the format that every desktop has.
            FF_CHECK(vkGetPhysicalDeviceSurfaceCapabilitiesKHR(device.gpu().handle,
                                                               surface.handle(), &support.caps));
            support.formats = {{VK_FORMAT_B8G8R8A8_UNORM, VK_COLOR_SPACE_SRGB_NONLINEAR_KHR}};
            support.modes = {VK_PRESENT_MODE_FIFO_KHR};
        } else {
            support = ff::query_support(device.gpu(), surface);
        }
        ff::SwapchainPlan plan = ff::plan_swapchain(support, window.size(), {});
        if (habit == "lets-acquire-tell" || habit == "holds-an-image") {
            plan.min_image_count = support.caps.minImageCount;
        }
        if (habit == "assumes-opaque") {
            plan.composite_alpha = VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR;
        }
        if (habit == "takes-the-current-extent") {
            plan.extent = support.caps.currentExtent;
        }
        if (ff::has_area(habit == "trusts-glfw" ? window.size() : plan.extent)) {
            return plan;
        }
        resized = false;
        do {
            glfwWaitEvents();
        } while (habit == "never-wakes" || (habit == "waits-for-a-size" && !resized));
    }
}

void run(const ff::Options& options) {
    const ff::Window window{options.window};
    glfwSetWindowRefreshCallback(window.handle(), [](GLFWwindow*) { exposed = true; });
    glfwSetWindowSizeCallback(window.handle(), [](GLFWwindow*, int, int) { resized = true; });
    if (habit == "first-instance-errs") {
        const ff::Instance first{window.required_extensions(), options.instance};
        VkSurfaceKHR leaked = VK_NULL_HANDLE;
        FF_CHECK(glfwCreateWindowSurface(first.handle(), window.handle(), nullptr, &leaked));
    }
    const ff::Instance instance{window.required_extensions(), options.instance};
    const ff::Surface surface{instance, window, options.surface};
    const ff::Needs needs{.extensions{VK_KHR_SWAPCHAIN_EXTENSION_NAME}};
    const ff::Device device{
        instance, ff::choose_gpu(ff::describe_gpus(instance, surface), needs, options.gpu)};

    for (bool rebuilt = false; !wants_to_close(window); rebuilt = true) {
        if (habit == "leaks-at-rebuild" && rebuilt) {
            const VkFenceCreateInfo info{.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO};
            VkFence leaked = VK_NULL_HANDLE;
            FF_CHECK(vkCreateFence(device.handle(), &info, nullptr, &leaked));
        }
        present_on(window, device, {device, surface, plan_for(window, device, surface)}, rebuilt);
    }
    if (habit == "crashes-at-the-end") {
        std::abort();
    } else if (habit == "destroys-nothing") {
        std::_Exit(0);
    }
}

} // namespace

int main(int argc, char** argv) {
    habit = argc > 1 ? argv[1] : "";
    return ff::run_chapter(5, argc - 1, argv + 1, run);
}
