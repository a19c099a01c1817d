// Waiting for a stage is not enough: a write must also be made *available*, by a barrier whose
// source access names it, or by a semaphore or a fence. Whatever might do that is taken to.
#include "ordering.hpp"

#include "../findings.hpp"
#include "progress.hpp"

namespace ff::sim {
namespace {

// Writes are numbered from 1. Each of these holds the number of the last write before something.
struct Order {
    uint64_t drawn;
    uint64_t colour_available;
    uint64_t depth_available;
    std::map<VkSemaphore, uint64_t> signals;
    std::map<std::pair<VkSwapchainKHR, uint32_t>, uint64_t> presents;
};

void order_up_to(uint64_t write) {
    Order& order = global<Order>();
    order.colour_available = std::max(order.colour_available, write);
    order.depth_available = std::max(order.depth_available, write);
}

bool names_writes_to(VkAccessFlags2 access, VkImageAspectFlags aspect) {
    const VkAccessFlags2 write = aspect == VK_IMAGE_ASPECT_COLOR_BIT
                                     ? VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT
                                     : VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
    return (access & (write | VK_ACCESS_2_MEMORY_WRITE_BIT)) != 0;
}

void note_presented(VkQueue /*queue*/, const VkPresentInfoKHR* info) {
    for (uint32_t index = 0; index < info->swapchainCount; ++index) {
        global<Order>().presents[{info->pSwapchains[index], info->pImageIndices[index]}] =
            global<Order>().drawn;
    }
}

// An image comes back only after its present, and that has waited for what was drawn before it.
VkResult note_acquired(VkResult result, VkSwapchainKHR swapchain, const uint32_t* index) {
    if (result == VK_SUCCESS || result == VK_SUBOPTIMAL_KHR) {
        const Lock lock;
        order_up_to(global<Order>().presents[{swapchain, *index}]);
    }
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL watch_acquire(VkDevice device, VkSwapchainKHR swapchain,
                                             uint64_t timeout, VkSemaphore semaphore, VkFence fence,
                                             uint32_t* index) {
    const auto acquire = INNER(device, vkAcquireNextImageKHR);
    return note_acquired(acquire(device, swapchain, timeout, semaphore, fence, index), swapchain,
                         index);
}

VKAPI_ATTR VkResult VKAPI_CALL watch_acquire2(VkDevice device,
                                              const VkAcquireNextImageInfoKHR* info,
                                              uint32_t* index) {
    const auto acquire = INNER(device, vkAcquireNextImage2KHR);
    return note_acquired(acquire(device, info, index), info->swapchain, index);
}

constexpr auto note_event = [](VkCommandBuffer commands, auto...) {
    add_step(commands, [](Playing& /*playing*/) { assume_ordered(); });
};

} // namespace

void note_drawn(const Playing& playing, const ImageRange& part) {
    if (Image* image = known(global<Images>(), part.image); image && image->plain) {
        const VkImageSubresourceRange& range = part.range;
        image->drawn[{range.aspectMask, range.baseMipLevel, range.baseArrayLayer}] = {
            ++global<Order>().drawn, playing.serial};
    }
}

void make_available(VkAccessFlags2 access, VkImage image) {
    Order& order = global<Order>();
    if (Image* named = known(global<Images>(), image)) {
        std::erase_if(named->drawn, [&](const auto& entry) {
            return names_writes_to(access, std::get<0>(entry.first));
        });
    }
    if (image == VK_NULL_HANDLE && names_writes_to(access, VK_IMAGE_ASPECT_COLOR_BIT)) {
        order.colour_available = order.drawn;
    }
    if (image == VK_NULL_HANDLE && names_writes_to(access, VK_IMAGE_ASPECT_DEPTH_BIT)) {
        order.depth_available = order.drawn;
    }
}

void assume_ordered() {
    order_up_to(global<Order>().drawn);
}

void order_signal(VkSemaphore semaphore) {
    global<Order>().signals[semaphore] = global<Order>().drawn;
}

void order_wait(VkSemaphore semaphore) {
    order_up_to(global<Order>().signals[semaphore]);
}

void check_order(const Playing& playing, const ImageRange& part, const char* use) {
    const Image* image = known(global<Images>(), part.image);
    if (image == nullptr || !playing.watches_the_cpu) {
        return;
    }
    const Order& order = global<Order>();
    const VkImageSubresourceRange& range = part.range;
    const auto within = [](uint32_t number, uint32_t first, uint32_t count) {
        return number >= first && number - first < count;
    };
    for (const auto& [place, write] : image->drawn) {
        const auto [aspect, level, layer] = place;
        const bool colour = aspect == VK_IMAGE_ASPECT_COLOR_BIT;
        if ((aspect & range.aspectMask) != 0 &&
            within(level, range.baseMipLevel, range.levelCount) &&
            within(layer, range.baseArrayLayer, range.layerCount) &&
            write.number > (colour ? order.colour_available : order.depth_available) &&
            write.submission > last_finished()) {
            report(playing.gpu, "SIMULATOR-unordered-attachment",
                   use + (" " + image->name) +
                       ", and nothing has waited for an earlier pass's writes to it. It needs a "
                       "barrier whose source is " +
                       (colour ? "COLOR_ATTACHMENT_OUTPUT, with COLOR_ATTACHMENT_WRITE."
                               : "both fragment tests, with DEPTH_STENCIL_ATTACHMENT_WRITE."));
        }
    }
}

void check_sampling_order(const Playing& playing, const ImageRange& part) {
    const Image* image = known(global<Images>(), part.image);
    if (image && std::min(part.range.levelCount, image->info.mipLevels) == 1 &&
        std::min(part.range.layerCount, image->info.arrayLayers) == 1) {
        check_order(playing, part, "A shader samples");
    }
}

Hooks order_watchers() {
    return {BEFORE(vkQueuePresentKHR, note_presented),
            HOOK_AS("vkAcquireNextImageKHR", watch_acquire),
            HOOK_AS("vkAcquireNextImage2KHR", watch_acquire2),
            BEFORE(vkQueueBindSparse, [](auto...) { assume_ordered(); }),
            BEFORE(vkCmdSetEvent, note_event),
            BEFORE(vkCmdSetEvent2, note_event),
            BEFORE(vkCmdWaitEvents, note_event),
            BEFORE(vkCmdWaitEvents2, note_event)};
}

} // namespace ff::sim
