// How far the GPU has got, and how much of that the program can know. Hold the Lock.
#pragma once

#include "batches.hpp"

namespace ff::sim {

VkResult run_batch(VkQueue queue, const Batch& batch, VkFence fence);

// The program has a way of waiting that we cannot follow. From then on, work is only passed on.
void lose_track();
bool has_lost_track();

// Does it now, unless the GPU lags. Then a failure can only show as the loss of the device.
VkResult in_its_turn(Device& device, std::function<VkResult()> work);

// Has a lagging GPU do its work, up to that submission and the presents that follow it.
void catch_up(uint64_t submission = UINT64_MAX);

uint64_t last_submission();
uint64_t last_finished(); // As far as the program knows.
void fence_follows(VkFence fence, uint64_t submission);

} // namespace ff::sim
