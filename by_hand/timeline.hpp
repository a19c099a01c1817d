#pragma once

#include "gpu.hpp"

VkSemaphore create_timeline(); // It starts at 0.
void wait_for(VkSemaphore timeline, uint64_t value);
