#include "allocator.hpp"

VmaAllocator allocator = VK_NULL_HANDLE;

void create_allocator() {
    const VmaAllocatorCreateInfo info{
        .flags = VMA_ALLOCATOR_CREATE_BUFFER_DEVICE_ADDRESS_BIT,
        .physicalDevice = gpu,
        .device = device,
        .instance = instance,
        .vulkanApiVersion = VK_API_VERSION_1_3,
    };
    check(vmaCreateAllocator(&info, &allocator), "creating the allocator");
    at_exit.push_back([] { vmaDestroyAllocator(allocator); });
}

void print_memory() {
    VmaTotalStatistics everything{};
    vmaCalculateStatistics(allocator, &everything);
    const VmaStatistics& total = everything.total.statistics;
    std::cout << total.allocationCount << " pieces use " << (total.allocationBytes >> 10)
              << " KiB of " << total.blockCount << " blocks\n";
}
