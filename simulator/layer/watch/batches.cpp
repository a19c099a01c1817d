#include "batches.hpp"

namespace ff::sim {
namespace {

// The program's arrays are gone by the time that a lagging GPU wants them.
struct Copies : std::vector<std::shared_ptr<void>> {
    template <typename Item>
    Item* of(const Item* items, size_t count) {
        const auto copy = std::make_shared<std::vector<Item>>(items, items + (items ? count : 0));
        push_back(copy);
        return copy->data();
    }
};

std::vector<SemaphoreValue> paired(std::span<const VkSemaphore> semaphores, const uint64_t* values,
                                   uint32_t value_count) {
    std::vector<SemaphoreValue> pairs;
    for (VkSemaphore semaphore : semaphores) {
        pairs.push_back(
            {semaphore, values && pairs.size() < value_count ? values[pairs.size()] : 0});
    }
    return pairs;
}

std::vector<SemaphoreValue> paired(std::span<const VkSemaphoreSubmitInfo> infos) {
    std::vector<SemaphoreValue> pairs;
    for (const VkSemaphoreSubmitInfo& info : infos) {
        pairs.push_back({info.semaphore, info.value});
    }
    return pairs;
}

Batch take_in(VkSubmitInfo info) {
    const auto* given = find_in_chain<VkTimelineSemaphoreSubmitInfo>(
        info.pNext, VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO);
    VkTimelineSemaphoreSubmitInfo values = given ? *given : VkTimelineSemaphoreSubmitInfo{};
    Batch batch{.waits = paired({info.pWaitSemaphores, info.waitSemaphoreCount},
                                values.pWaitSemaphoreValues, values.waitSemaphoreValueCount),
                .commands{info.pCommandBuffers, info.pCommandBuffers + info.commandBufferCount},
                .signals = paired({info.pSignalSemaphores, info.signalSemaphoreCount},
                                  values.pSignalSemaphoreValues, values.signalSemaphoreValueCount),
                .can_be_kept = info.pNext == given && values.pNext == nullptr};

    Copies copies;
    if (given != nullptr && batch.can_be_kept) {
        values.pWaitSemaphoreValues =
            copies.of(values.pWaitSemaphoreValues, values.waitSemaphoreValueCount);
        values.pSignalSemaphoreValues =
            copies.of(values.pSignalSemaphoreValues, values.signalSemaphoreValueCount);
        info.pNext = copies.of(&values, 1);
    }
    info.pWaitSemaphores = copies.of(info.pWaitSemaphores, info.waitSemaphoreCount);
    info.pWaitDstStageMask = copies.of(info.pWaitDstStageMask, info.waitSemaphoreCount);
    info.pCommandBuffers = copies.of(info.pCommandBuffers, info.commandBufferCount);
    info.pSignalSemaphores = copies.of(info.pSignalSemaphores, info.signalSemaphoreCount);
    batch.send = [info, copies](const Device& device, VkFence fence) {
        return NEXT(device.handle, vkQueueSubmit)(device.real_queue, 1, &info, fence);
    };
    return batch;
}

Batch take_in(VkSubmitInfo2 info) {
    Batch batch{.waits = paired({info.pWaitSemaphoreInfos, info.waitSemaphoreInfoCount}),
                .signals = paired({info.pSignalSemaphoreInfos, info.signalSemaphoreInfoCount}),
                .can_be_kept = info.pNext == nullptr};
    for (const auto& work : std::span{info.pCommandBufferInfos, info.commandBufferInfoCount}) {
        batch.commands.push_back(work.commandBuffer);
    }

    Copies copies;
    info.pWaitSemaphoreInfos = copies.of(info.pWaitSemaphoreInfos, info.waitSemaphoreInfoCount);
    info.pCommandBufferInfos = copies.of(info.pCommandBufferInfos, info.commandBufferInfoCount);
    info.pSignalSemaphoreInfos =
        copies.of(info.pSignalSemaphoreInfos, info.signalSemaphoreInfoCount);
    batch.send = [info, copies](const Device& device, VkFence fence) {
        return NEXT(device.handle, vkQueueSubmit2)(device.real_queue, 1, &info, fence);
    };
    return batch;
}

template <typename Info>
std::vector<Batch> take_in_all(std::span<const Info> given) {
    std::vector<Batch> batches;
    for (const Info& info : given) {
        batches.push_back(take_in(info));
    }
    if (batches.empty()) {
        batches.push_back(take_in(VkSubmitInfo{VK_STRUCTURE_TYPE_SUBMIT_INFO}));
    }
    return batches;
}

} // namespace

std::vector<Batch> batches_of(std::span<const VkSubmitInfo> given) {
    return take_in_all(given);
}

std::vector<Batch> batches_of(std::span<const VkSubmitInfo2> given) {
    return take_in_all(given);
}

} // namespace ff::sim
