#pragma once

#include "allocator.hpp"
#include "lanes.hpp"

struct Buffer {
    VkBuffer handle = VK_NULL_HANDLE;
    VmaAllocation piece = VK_NULL_HANDLE;
    VkDeviceAddress address = 0; // If its usage asked for one.
};

Buffer create_host_buffer(const void* data, size_t size, VkBufferUsageFlags usage, Cleanup& owner);
void write_buffer(Buffer buffer, const void* data, size_t size); // Only a host buffer.

const Use fetching{VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT,
                   VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT | VK_ACCESS_2_INDEX_READ_BIT};
Buffer upload(const void* data, size_t size, VkBufferUsageFlags usage, Cleanup& owner,
              Use first_use = fetching);
