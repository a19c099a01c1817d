#pragma once

#include "targets.hpp"

extern std::vector<Target> bloom_levels; // Each is half the size of the one before.

void create_bloom();
void create_bloom_levels(VkExtent2D size);
void record_bloom(VkCommandBuffer commands, const Target& picture); // Leaves it in level 0.
