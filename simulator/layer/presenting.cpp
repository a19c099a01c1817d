// Acquiring and presenting the images of an invented swapchain.
#include "faults.hpp"
#include "findings.hpp"
#include "memory.hpp"
#include "surface.hpp"
#include "swapchain.hpp"

namespace ff::sim {
namespace {

// What acquire or present must say about this swapchain now.
VkResult examine(const char* call, Device& device, Swapchain& swapchain) {
    const VkResult struck = fault(call, device, swapchain.surface);
    if (struck != VK_ERROR_OUT_OF_DATE_KHR) {
        TRY(struck);
    }
    VkSurfaceCapabilitiesKHR caps{};
    TRY(capabilities(device.gpu, swapchain.surface, caps));
    const bool resized = caps.currentExtent.width != undefined_size &&
                         !same_size(caps.currentExtent, swapchain.picture.extent);
    if (resized || struck == VK_ERROR_OUT_OF_DATE_KHR) {
        swapchain.health = VK_ERROR_OUT_OF_DATE_KHR;
    } else if (swapchain.health == VK_SUCCESS) {
        swapchain.health = global<Window>().always_suboptimal ? VK_SUBOPTIMAL_KHR : struck;
    }
    if (swapchain.health == VK_ERROR_OUT_OF_DATE_KHR) {
        log_line("told", "out-of-date");
    }
    return swapchain.health;
}

// Takes the next free image in rotation. Returns VK_NOT_READY if there is none to be had.
VkResult take_image(Device& device, VkSwapchainKHR handle, VkSemaphore semaphore, VkFence fence,
                    uint32_t* index) {
    const Lock lock;
    Swapchain& swapchain = global<Swapchains>().at(handle);
    const auto count = static_cast<uint32_t>(swapchain.images.size());
    uint32_t unheld = 0;
    for (const SwapchainImage& image : swapchain.images) {
        unheld += image.acquired ? 0 : 1;
    }
    if (unheld < global<Window>().traits->min_images) {
        log_line("acquire", "overdrawn"); // So ff-check can believe validation when it says so.
    }
    const VkResult health = examine("vkAcquireNextImageKHR", device, swapchain);
    TRY(health);
    for (uint32_t tried = 0; tried < count && global<Window>().hidden_seconds <= 0; ++tried) {
        const uint32_t candidate = swapchain.next_image++ % count;
        if (swapchain.images[candidate].acquired) {
            continue;
        }
        presents_finished([&](const Present& present) {
            return present.swapchain == handle && present.image_index == candidate;
        });
        check_signal(device, semaphore, "VUID-vkAcquireNextImageKHR-semaphore-01779");

        // The image is ready now, and an empty submission is the way to say so.
        const VkSubmitInfo signal{.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                                  .signalSemaphoreCount = semaphore != VK_NULL_HANDLE ? 1U : 0U,
                                  .pSignalSemaphores = &semaphore};
        TRY(NEXT(device.handle, vkQueueSubmit)(device.real_queue, 1, &signal, fence));
        swapchain.images[candidate].acquired = true;
        *index = candidate;
        return health;
    }
    return VK_NOT_READY;
}

// Returns how long to sleep. Counting the waits, not the clock, gives the same trace every time.
double use_up_hidden_time(double timeout) {
    const Lock lock;
    double& remaining = global<Window>().hidden_seconds;
    const double wait = remaining > 0 ? std::min(timeout, remaining) : std::min(timeout, 0.01);
    remaining -= std::max(wait, 0.01) + 1e-6; // Even a program that only polls gets through.
    return wait;
}

VKAPI_ATTR VkResult VKAPI_CALL AcquireNextImageKHR(VkDevice device, VkSwapchainKHR swapchain,
                                                   uint64_t timeout, VkSemaphore semaphore,
                                                   VkFence fence, uint32_t* index) {
    double patience = static_cast<double>(timeout) / 1e9;
    do {
        const VkResult result = take_image(device_of(device), swapchain, semaphore, fence, index);
        if (result != VK_NOT_READY) {
            return result;
        }
        const double wait = use_up_hidden_time(patience);
        sleep_for(wait);
        patience -= wait;
    } while (patience > 0);
    return timeout == 0 ? VK_NOT_READY : VK_TIMEOUT;
}

VKAPI_ATTR VkResult VKAPI_CALL AcquireNextImage2KHR(VkDevice device,
                                                    const VkAcquireNextImageInfoKHR* info,
                                                    uint32_t* index) {
    return AcquireNextImageKHR(device, info->swapchain, info->timeout, info->semaphore, info->fence,
                               index);
}

VkResult wait_on_semaphores(const Device& device, const VkPresentInfoKHR& info) {
    const std::vector<VkPipelineStageFlags> stages(info.waitSemaphoreCount,
                                                   VK_PIPELINE_STAGE_ALL_COMMANDS_BIT);
    const VkSubmitInfo wait{.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                            .waitSemaphoreCount = info.waitSemaphoreCount,
                            .pWaitSemaphores = info.pWaitSemaphores,
                            .pWaitDstStageMask = stages.data()};
    TRY(NEXT(device.handle, vkQueueSubmit)(device.real_queue, 1, &wait, VK_NULL_HANDLE));
    return NEXT(device.handle, vkQueueWaitIdle)(device.real_queue);
}

VkResult present_image(VkQueue queue, const VkPresentInfoKHR& info, uint32_t which) {
    Device& device = device_of(queue);
    Swapchain& swapchain = global<Swapchains>().at(info.pSwapchains[which]);
    const uint32_t index = info.pImageIndices[which];
    if (index >= swapchain.images.size()) {
        return VK_ERROR_OUT_OF_DATE_KHR; // Validation has said what is really wrong.
    }
    SwapchainImage& image = swapchain.images[index];
    check_present(device, reinterpret_cast<Queue*>(queue)->family, image.handle);

    // A present that is turned down still waits on its semaphores, and gives the image back.
    const VkResult health = examine("vkQueuePresentKHR", device, swapchain);
    if (device.lost || health == VK_ERROR_OUT_OF_DEVICE_MEMORY) {
        return health;
    }
    if (which == 0) {
        TRY(wait_on_semaphores(device, info));
    }
    for (uint32_t wait = 0; wait < info.waitSemaphoreCount && info.swapchainCount == 1; ++wait) {
        global<Presents>().push_back(
            {device.handle, queue, info.pSwapchains[which], index, info.pWaitSemaphores[wait]});
    }
    image.acquired = false;
    TRY(health);

    swapchain.picture.image = image.handle;
    TRY(swapchain.screen->show(swapchain.picture));
    if (const std::string path = photograph_due(); !path.empty() && which == 0) {
        TRY(swapchain.screen->photograph(swapchain.picture, path));
    }
    return health;
}

VKAPI_ATTR VkResult VKAPI_CALL QueuePresentKHR(VkQueue queue, const VkPresentInfoKHR* info) {
    const Lock lock;
    VkResult worst = VK_SUCCESS;
    for (uint32_t which = 0; which < info->swapchainCount; ++which) {
        const VkResult result = present_image(queue, *info, which);
        if (info->pResults != nullptr) {
            info->pResults[which] = result;
        }
        if (worst >= VK_SUCCESS && result != VK_SUCCESS) {
            worst = result;
        }
    }
    if (worst >= VK_SUCCESS) {
        check_flushes();
        count_frame();
    }
    return worst;
}

} // namespace

Hooks presenting_hooks() {
    return {HOOK(AcquireNextImageKHR), HOOK(AcquireNextImage2KHR), HOOK(QueuePresentKHR)};
}

} // namespace ff::sim
