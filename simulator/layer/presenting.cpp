// Acquiring and presenting the images of an invented swapchain.
#include "faults.hpp"
#include "findings.hpp"
#include "memory.hpp"
#include "surface.hpp"
#include "swapchain.hpp"
#include "threads.hpp"
#include "watch/contents.hpp"
#include "watch/progress.hpp"
#include "watch/tally.hpp"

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

// An empty submission is the way to say that an image is ready.
VkResult signal_ready(Device& device, const SwapchainImage& image, VkSemaphore semaphore,
                      VkFence fence) {
    const auto submit = NEXT(device.handle, vkQueueSubmit);
    catch_up(image.presented_after);
    if (fence != VK_NULL_HANDLE) {
        fence_follows(fence, image.presented_after);
        TRY(submit(device.real_queue, 0, nullptr, fence));
    }
    return in_its_turn(device, [=, queue = device.real_queue] {
        const VkSubmitInfo signal{.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                                  .signalSemaphoreCount = semaphore != VK_NULL_HANDLE ? 1U : 0U,
                                  .pSignalSemaphores = &semaphore};
        return submit(queue, 1, &signal, VK_NULL_HANDLE);
    });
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
        TRY(signal_ready(device, swapchain.images[candidate], semaphore, fence));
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
    give_way_to_loader();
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

VkResult wait_on_semaphores(const Device& device, const std::vector<VkSemaphore>& semaphores) {
    const std::vector<VkPipelineStageFlags> stages(semaphores.size(),
                                                   VK_PIPELINE_STAGE_ALL_COMMANDS_BIT);
    const VkSubmitInfo wait{.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                            .waitSemaphoreCount = static_cast<uint32_t>(semaphores.size()),
                            .pWaitSemaphores = semaphores.data(),
                            .pWaitDstStageMask = stages.data()};
    TRY(NEXT(device.handle, vkQueueSubmit)(device.real_queue, 1, &wait, VK_NULL_HANDLE));
    return NEXT(device.handle, vkQueueWaitIdle)(device.real_queue);
}

VkResult show_image(Swapchain& swapchain, VkImage image, bool is_first) {
    swapchain.picture.image = image;
    TRY(swapchain.screen->show(swapchain.picture));
    const std::string path = is_first ? photograph_due() : "";
    return path.empty() ? VK_SUCCESS : swapchain.screen->photograph(swapchain.picture, path);
}

VkResult present_image(VkQueue queue, const VkPresentInfoKHR& info, uint32_t which) {
    Device& device = device_of(queue);
    Swapchain& swapchain = global<Swapchains>().at(info.pSwapchains[which]);
    const uint32_t index = info.pImageIndices[which];
    if (index >= swapchain.images.size()) {
        return VK_ERROR_OUT_OF_DATE_KHR; // Validation has said what is really wrong.
    }
    SwapchainImage& image = swapchain.images[index];
    check_present(device, family_of(queue), image.handle);

    // A present that is turned down still waits on its semaphores, and gives the image back.
    const VkResult health = examine("vkQueuePresentKHR", device, swapchain);
    if (device.lost || health == VK_ERROR_OUT_OF_DEVICE_MEMORY) {
        return health;
    }
    if (which == 0) {
        const std::vector<VkSemaphore> waits{info.pWaitSemaphores,
                                             info.pWaitSemaphores + info.waitSemaphoreCount};
        TRY(in_its_turn(device, [&device, waits] { return wait_on_semaphores(device, waits); }));
    }
    for (uint32_t wait = 0; wait < info.waitSemaphoreCount && info.swapchainCount == 1; ++wait) {
        global<Presents>().push_back(
            {device.handle, queue, info.pSwapchains[which], index, info.pWaitSemaphores[wait]});
    }
    image.acquired = false;
    image.presented_after = last_submission();
    present_contents(device.gpu, image.handle);
    TRY(health);
    TRY(in_its_turn(device,
                    [&, which] { return show_image(swapchain, image.handle, which == 0); }));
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
        note_main_thread();
        check_flushes();
        log_tally();
        TRY(in_its_turn(device_of(queue), [] {
            count_frame();
            return VK_SUCCESS;
        }));
    }
    return worst;
}

} // namespace

Hooks presenting_hooks() {
    return {HOOK(AcquireNextImageKHR), HOOK(AcquireNextImage2KHR), HOOK(QueuePresentKHR)};
}

} // namespace ff::sim
