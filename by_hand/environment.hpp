#pragma once

#include "gpu.hpp"

extern VkDescriptorSetLayout environment_layout;
extern VkDescriptorSet environment_set;

void create_environment();
