#pragma once

#include "lists.hpp"

void create_culling();
void cull(VkCommandBuffer commands, const DrawList& list, const glm::mat4& to_clip);
