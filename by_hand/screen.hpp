#pragma once

#include "gpu.hpp"

void create_screen_pass();
void draw_to_screen(VkCommandBuffer commands, uint32_t image_index);
