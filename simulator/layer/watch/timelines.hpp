// Which submission takes each timeline semaphore to each value. Hold the Lock.
#pragma once

#include "batches.hpp"

namespace ff::sim {

void note_semaphore(VkDevice device, const VkSemaphoreCreateInfo* info,
                    const VkAllocationCallbacks* allocator, const VkSemaphore* semaphore);

// Says whether it is a timeline. The CPU's own signals belong to submission 0.
bool note_signal(VkSemaphore semaphore, uint64_t value, uint64_t submission);

// Zero if no submission has been asked to reach the value.
uint64_t signaller_of(const SemaphoreValue& wait);
bool waits_for_the_future(const Batch& batch);

struct Signal {
    uint64_t value;
    uint64_t submission;
};

// The most that a poll may return. A real GPU is seldom done with what it was given a moment ago.
// If ours always were, nothing would ever be in flight for a program that polls.
Signal admit_to_poll(VkSemaphore semaphore);

// So a queue's newest submission is kept from polls for a while, unless something waits for it.
void note_newest(VkQueue queue, uint64_t submission);
void no_longer_newest(uint64_t submission);
void nothing_is_new();

} // namespace ff::sim
