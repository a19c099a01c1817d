#include "buffers.hpp"

Buffer create_buffer(VkDeviceSize size, VkBufferUsageFlags usage, VmaAllocationCreateFlags access,
                     Cleanup& owner) {
    const VkBufferCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = size, .usage = usage};
    const VmaAllocationCreateInfo wanted{.flags = access, .usage = VMA_MEMORY_USAGE_AUTO};
    Buffer buffer;
    check(vmaCreateBufferWithAlignment(allocator, &info, &wanted, 16, &buffer.handle, &buffer.piece,
                                       nullptr),
          "creating a buffer");
    owner.push_back([=] { vmaDestroyBuffer(allocator, buffer.handle, buffer.piece); });
    if ((usage & VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT) != 0) {
        const VkBufferDeviceAddressInfo which{.sType = VK_STRUCTURE_TYPE_BUFFER_DEVICE_ADDRESS_INFO,
                                              .buffer = buffer.handle};
        buffer.address = vkGetBufferDeviceAddress(device, &which);
    }
    return buffer;
}

void write_buffer(Buffer buffer, const void* data, size_t size) {
    VmaAllocationInfo place{};
    vmaGetAllocationInfo(allocator, buffer.piece, &place);
    std::memcpy(place.pMappedData, data, size);
    check(vmaFlushAllocation(allocator, buffer.piece, 0, size), "flushing"); // If not coherent.
}

Buffer create_host_buffer(const void* data, size_t size, VkBufferUsageFlags usage, Cleanup& owner) {
    const VmaAllocationCreateFlags access =
        VMA_ALLOCATION_CREATE_HOST_ACCESS_SEQUENTIAL_WRITE_BIT | VMA_ALLOCATION_CREATE_MAPPED_BIT;
    const Buffer buffer = create_buffer(size, usage, access, owner);
    write_buffer(buffer, data, size);
    return buffer;
}

Buffer upload(const void* data, size_t size, VkBufferUsageFlags usage, Cleanup& owner,
              Use first_use) {
    const Buffer buffer = create_buffer(size, usage | VK_BUFFER_USAGE_TRANSFER_DST_BIT, 0, owner);
    Cleanup when_done;
    const Buffer staging =
        create_host_buffer(data, size, VK_BUFFER_USAGE_TRANSFER_SRC_BIT, when_done);
    VkCommandBuffer commands = begin_once(transfer_lane);
    const VkBufferCopy everything{.size = size};
    vkCmdCopyBuffer(commands, staging.handle, buffer.handle, 1, &everything);
    const Use copying{VK_PIPELINE_STAGE_2_TRANSFER_BIT, VK_ACCESS_2_TRANSFER_WRITE_BIT};
    commands = hand_over_buffer(commands, buffer.handle, copying, first_use);
    submit_and_wait(graphics_lane, commands);
    clean_up(when_done);
    std::cout << "Uploaded " << size << " bytes\n";
    return buffer;
}
