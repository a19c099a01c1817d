#pragma once

#include "gpu.hpp"

#include <vk_mem_alloc.h>

extern VmaAllocator allocator;

void create_allocator();
void print_memory();
