#pragma once

#include "gpu.hpp"

constexpr size_t frames_in_flight = 2;
size_t slot_index(); // Of the frame that is being recorded.

void create_slots();
void destroy_later(Cleanup jobs); // For what only frames already submitted may use.
void destroy_finished();
void main_loop();
void record_commands(VkCommandBuffer commands, uint32_t image_index); // In main.cpp.

extern float frame_seconds; // Since the frame before.
