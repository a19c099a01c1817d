#include "frame_slots.hpp"

#include "check.hpp"
#include "commands.hpp"
#include "report.hpp"

namespace ff {
namespace {

Owned<VkSemaphore> create_semaphore(const Device& device, const std::string& name) {
    const VkSemaphoreCreateInfo info{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO};
    VkSemaphore semaphore = VK_NULL_HANDLE;
    FF_CHECK(vkCreateSemaphore(device.handle(), &info, nullptr, &semaphore));
    Owned<VkSemaphore> owned{device.handle(), semaphore, vkDestroySemaphore};
    device.set_name(VK_OBJECT_TYPE_SEMAPHORE, reinterpret_cast<uint64_t>(semaphore), name);
    return owned;
}

Owned<VkFence> create_fence(const Device& device, const std::string& name) {
    const VkFenceCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO,
        .flags = VK_FENCE_CREATE_SIGNALED_BIT, // A new slot is free.
    };
    VkFence fence = VK_NULL_HANDLE;
    FF_CHECK(vkCreateFence(device.handle(), &info, nullptr, &fence));
    Owned<VkFence> owned{device.handle(), fence, vkDestroyFence};
    device.set_name(VK_OBJECT_TYPE_FENCE, reinterpret_cast<uint64_t>(fence), name);
    return owned;
}

} // namespace

std::vector<FrameSlot> create_slots(const Device& device) {
    std::vector<FrameSlot> slots(frames_in_flight);
    for (uint32_t index = 0; index < frames_in_flight; ++index) {
        FrameSlot& slot = slots[index];
        slot.pool = create_pool(device);
        slot.commands = allocate_commands(device, slot.pool.handle());
        slot.image_acquired = create_semaphore(device, fmt::format("image_acquired[{}]", index));
        slot.work_done = create_fence(device, fmt::format("work_done[{}]", index));
    }
    return slots;
}

std::vector<Owned<VkSemaphore>> create_present_semaphores(const Device& device,
                                                          const Swapchain& swapchain) {
    std::vector<Owned<VkSemaphore>> semaphores;
    for (uint32_t index = 0; index < swapchain.image_count(); ++index) {
        semaphores.push_back(create_semaphore(device, fmt::format("render_finished[{}]", index)));
    }
    return semaphores;
}

} // namespace ff
