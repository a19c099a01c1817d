// On the one real queue, a batch that waits for a later one would wait for ever. So it is *parked*,
// with all that follows it on its own queue, and the other queue's work overtakes it.
#pragma once

#include "batches.hpp"

namespace ff::sim {

// Hold the Lock for these.
VkResult submit_work(VkQueue queue, const std::vector<Batch>& batches, VkFence fence);
VkResult run_what_is_ready();
void forget_parked(VkDevice device);

// A queue is not idle while it has a parked batch. Another thread must take the Lock to free it.
void wait_while_parked(const void* queue_or_device);

} // namespace ff::sim
