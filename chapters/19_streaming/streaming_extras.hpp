#pragma once

#include "context.hpp"

namespace ff {

// A family that can only copy. It stands for an engine that works while the rest of the GPU draws.
std::optional<uint32_t> choose_transfer_family(const std::vector<QueueFamily>& families);

// For Context: timeline semaphores, and anisotropy and a transfer family if they are offered.
Extras streaming_extras(const Gpu& gpu);

} // namespace ff
