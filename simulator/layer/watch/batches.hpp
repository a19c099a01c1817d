// One batch of a submission, in the same terms for vkQueueSubmit and vkQueueSubmit2.
#pragma once

#include "watch.hpp"

#include <functional>

namespace ff::sim {

struct SemaphoreValue {
    VkSemaphore semaphore;
    uint64_t value; // It means nothing for a binary semaphore.
};

struct Batch {
    std::vector<SemaphoreValue> waits;
    std::vector<VkCommandBuffer> commands;
    std::vector<SemaphoreValue> signals;

    // Hands it to the real queue. That can be done after the program's call has returned, unless
    // the batch has a chain that we do not know how to copy.
    std::function<VkResult(const Device&, VkFence)> send;
    bool can_be_kept;
};

// Never empty, so that there is a last batch to take the fence.
std::vector<Batch> batches_of(std::span<const VkSubmitInfo> given);
std::vector<Batch> batches_of(std::span<const VkSubmitInfo2> given);

} // namespace ff::sim
