// Catching the CPU at writing what the GPU may still be reading. Submissions go by their serial
// numbers, and `finished` is the last that the program knows to be done. Hold the Lock.
#pragma once

#include "resources.hpp"

namespace ff::sim {

// How much of a range the GPU reads. Only a shader knows how much of a descriptor's.
enum class Reads { all, some, some_uniforms };

void watch_range(VkPhysicalDevice gpu, const BufferRange& range, Reads reads, uint64_t submission);

// Call before either number changes, and before the GPU runs.
void look_for_overwrites(uint64_t submitted, uint64_t finished);

// Call after the GPU has run.
void accept_gpu_writes();

void stop_watching(std::span<const char> memory);

} // namespace ff::sim
