// Somebody else's way to present, rightly or wrongly, for the simulator to judge.
// Usage: presenter HABIT [OPTIONS]
//
// With no habit it is correct, and differs from chapter 5 wherever it can: it hands each image from
// one family to the other, waits for ever in acquire, and makes a new surface if one is lost.

#include "commands.hpp"
#include "enumerate.hpp"
#include "frame_slots.hpp"
#include "program.hpp"

#include <cstdlib>
#include <utility>

namespace {

std::string_view habit;

struct Chain {
    ff::Owned<VkSwapchainKHR> swapchain;
    std::vector<VkImage> images;
    std::vector<ff::Owned<VkSemaphore>> presentable;
};

ff::Owned<VkSemaphore> create_semaphore(VkDevice device) {
    const VkSemaphoreCreateInfo info{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO};
    VkSemaphore semaphore = VK_NULL_HANDLE;
    FF_CHECK(vkCreateSemaphore(device, &info, nullptr, &semaphore));
    return {device, semaphore, vkDestroySemaphore};
}

Chain create_chain(VkDevice device, VkSurfaceKHR surface, const ff::SwapchainPlan& plan) {
    const VkSwapchainCreateInfoKHR info{
        .sType = VK_STRUCTURE_TYPE_SWAPCHAIN_CREATE_INFO_KHR,
        .surface = surface,
        .minImageCount = plan.min_image_count,
        .imageFormat = plan.format,
        .imageColorSpace = plan.color_space,
        .imageExtent = plan.extent,
        .imageArrayLayers = 1,
        .imageUsage = plan.usage | VK_IMAGE_USAGE_TRANSFER_DST_BIT,
        .imageSharingMode = VK_SHARING_MODE_EXCLUSIVE,
        .preTransform = plan.transform,
        .compositeAlpha = plan.composite_alpha,
        .presentMode = plan.present_mode,
    };
    VkSwapchainKHR swapchain = VK_NULL_HANDLE;
    FF_CHECK(vkCreateSwapchainKHR(device, &info, nullptr, &swapchain));
    Chain chain{{device, swapchain, vkDestroySwapchainKHR}};
    chain.images = FF_LIST(VkImage, vkGetSwapchainImagesKHR, device, swapchain);
    while (chain.presentable.size() < chain.images.size()) {
        chain.presentable.push_back(create_semaphore(device));
    }
    return chain;
}

void submit(VkQueue queue, VkCommandBuffer commands, VkSemaphore wait, VkSemaphore signal,
            VkFence fence) {
    if (habit == "one-semaphore-submit2") {
        constexpr VkStructureType type = VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO;
        const VkSemaphoreSubmitInfo before{type, nullptr, wait, 0,
                                           VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT};
        const VkSemaphoreSubmitInfo after{type, nullptr, signal, 0, before.stageMask};
        const VkCommandBufferSubmitInfo work{VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO, nullptr,
                                             commands};
        const VkSubmitInfo2 info{
            VK_STRUCTURE_TYPE_SUBMIT_INFO_2, nullptr, 0, 1, &before, 1, &work, 1, &after};
        FF_CHECK(vkQueueSubmit2(queue, 1, &info, fence));
        return;
    }
    const VkPipelineStageFlags stage = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
    const VkSubmitInfo info{
        VK_STRUCTURE_TYPE_SUBMIT_INFO, nullptr, 1, &wait, &stage, 1, &commands, 1, &signal};
    FF_CHECK(vkQueueSubmit(queue, 1, &info, fence));
}

constexpr VkPipelineStageFlags all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;

// Leaves the image as `onwards` expects it.
void clear(VkCommandBuffer commands, const VkImageMemoryBarrier& onwards) {
    VkImageMemoryBarrier first = onwards;
    std::swap(first.srcAccessMask, first.dstAccessMask);
    first.newLayout = std::exchange(first.oldLayout, VK_IMAGE_LAYOUT_UNDEFINED);
    first.srcQueueFamilyIndex = first.dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED;
    vkCmdPipelineBarrier(commands, all, all, 0, 0, nullptr, 0, nullptr, 1, &first);
    const VkClearColorValue white{{1, 1, 1, 1}};
    vkCmdClearColorImage(commands, first.image, first.newLayout, &white, 1,
                         &first.subresourceRange);
}

// One queue's part of a frame: a barrier that makes the image presentable, or passes it on.
class Worker {
public:
    Worker(const ff::Device& device, uint32_t family, VkQueue queue)
        : device_{device.handle()}, queue_{queue}, draws_{queue == device.graphics_queue()} {
        const VkCommandPoolCreateInfo pool_info{.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
                                                .queueFamilyIndex = family};
        VkCommandPool pool = VK_NULL_HANDLE;
        FF_CHECK(vkCreateCommandPool(device_, &pool_info, nullptr, &pool));
        pool_ = {device_, pool, vkDestroyCommandPool};
        commands_ = ff::allocate_commands(device, pool);
        const VkFenceCreateInfo fence_info{.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO};
        VkFence fence = VK_NULL_HANDLE;
        FF_CHECK(vkCreateFence(device_, &fence_info, nullptr, &fence));
        done_ = {device_, fence, vkDestroyFence};
    }

    void work(VkImage image, ff::QueueFamilies from_to, VkSemaphore wait, VkSemaphore signal) {
        const VkImageMemoryBarrier barrier{
            .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
            .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
            .oldLayout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
            .newLayout = VK_IMAGE_LAYOUT_PRESENT_SRC_KHR,
            .srcQueueFamilyIndex = from_to.graphics,
            .dstQueueFamilyIndex = from_to.present,
            .image = image,
            .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1},
        };
        FF_CHECK(vkResetCommandPool(device_, pool_.handle(), 0));
        ff::begin_commands(commands_);
        if (draws_) {
            clear(commands_, barrier);
        }
        vkCmdPipelineBarrier(commands_, all, all, 0, 0, nullptr, 0, nullptr, 1, &barrier);
        FF_CHECK(vkEndCommandBuffer(commands_));
        submit(queue_, commands_, wait, signal, done_.handle());
    }

    void finish() {
        VkFence done = done_.handle();
        FF_CHECK(vkWaitForFences(device_, 1, &done, VK_TRUE, UINT64_MAX));
        FF_CHECK(vkResetFences(device_, 1, &done));
    }

private:
    VkDevice device_;
    VkQueue queue_;
    bool draws_;
    ff::Owned<VkCommandPool> pool_;
    VkCommandBuffer commands_ = VK_NULL_HANDLE;
    ff::Owned<VkFence> done_;
};

// Presents until the swapchain will not do, and returns its complaint.
VkResult present_on(const ff::Device& device, const Chain& chain, uint64_t& frames_left) {
    Worker drawer{device, device.families().graphics, device.graphics_queue()};
    Worker receiver{device, device.families().present, device.present_queue()};
    const auto acquired = create_semaphore(device.handle());
    const auto released = create_semaphore(device.handle());
    VkSwapchainKHR swapchain = chain.swapchain.handle();
    const bool hands_over = device.graphics_queue() != device.present_queue() &&
                            habit != "no-transfer" && habit != "wrong-queue";

    VkResult result = VK_SUCCESS;
    for (VkSemaphore last = acquired.handle(); frames_left > 0 && result >= 0; --frames_left) {
        VkSemaphore ready = habit == "acquire-too-soon" ? last : acquired.handle();
        uint32_t index = 0;
        result = vkAcquireNextImageKHR(device.handle(), swapchain, UINT64_MAX, ready, {}, &index);
        if (result < 0) {
            if (habit == "wait-for-nothing") {
                drawer.finish();
            }
            break;
        }
        last = chain.presentable[habit.starts_with("one-semaphore") ? 0 : index].handle();
        if (hands_over) {
            drawer.work(chain.images[index], device.families(), ready, released.handle());
            receiver.work(chain.images[index], device.families(), released.handle(), last);
        } else {
            drawer.work(chain.images[index], {}, ready, last);
        }
        const VkPresentInfoKHR info{
            VK_STRUCTURE_TYPE_PRESENT_INFO_KHR, nullptr, 1, &last, 1, &swapchain, &index};
        result = vkQueuePresentKHR(
            habit == "wrong-queue" ? device.graphics_queue() : device.present_queue(), &info);
        drawer.finish();
        if (hands_over) {
            receiver.finish();
        }
        if (result == VK_SUBOPTIMAL_KHR && habit == "always-rebuild") {
            break;
        }
    }
    FF_CHECK(vkDeviceWaitIdle(device.handle()));
    return result;
}

void run(const ff::Options& options) {
    ff::Window window{options.window};
    const ff::Instance instance{window.required_extensions(), options.instance};
    std::optional<ff::Surface> surface{std::in_place, instance, window, options.surface};
    ff::Needs needs = ff::swapchain_needs(*surface);
    const VkPhysicalDeviceVulkan13Features submit2{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
        .synchronization2 = VK_TRUE};
    needs.newer_features = habit == "one-semaphore-submit2" ? &submit2 : nullptr;
    const ff::Device device{instance,
                            ff::choose_gpu(ff::describe_gpus(instance, *surface), needs, "")};

    for (uint64_t frames_left = options.frames.value_or(UINT64_MAX); frames_left > 0;) {
        const auto plan = ff::wait_for_plan(window, device, *surface, options.swapchain).value();
        const VkResult result =
            present_on(device, create_chain(device.handle(), surface->handle(), plan), frames_left);
        if (result < 0 && habit == "abort") {
            std::abort();
        } else if (result == VK_ERROR_SURFACE_LOST_KHR) {
            surface.emplace(instance, window, options.surface);
        } else if (result != VK_ERROR_OUT_OF_DATE_KHR || habit == "give-up") {
            FF_CHECK_RESULT(result, vkAcquireNextImageKHR);
        }
    }
}

} // namespace

int main(int argc, char** argv) {
    habit = argc > 1 ? argv[1] : "";
    return ff::run_chapter(5, argc - 1, argv + 1, run);
}
