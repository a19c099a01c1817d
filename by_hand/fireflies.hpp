#pragma once

#include "camera.hpp"

void create_fireflies();
void draw_fireflies(VkCommandBuffer commands, Sphere scene);
void move_fireflies(VkCommandBuffer commands);
