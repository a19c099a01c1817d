#pragma once

#include "gpu.hpp"

extern double recording_seconds; // On the CPU, for the last frame.

void create_timers();
void start_timing(VkCommandBuffer commands);
void mark_time(VkCommandBuffer commands, const char* just_done); // Up to seven in a frame.
