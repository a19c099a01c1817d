// Allocating and mapping. For memory that is not coherent, the program is given a copy that stands
// for the CPU's cache: only a flush or an invalidation moves bytes between that and the real thing.
#include "faults.hpp"
#include "findings.hpp"
#include "memory.hpp"

#include <cstdlib>
#include <cstring>

namespace ff::sim {
namespace {

struct Allocation {
    VkPhysicalDevice gpu;
    size_t size;
    bool in_small_heap;
    char* actual; // These three are null unless the memory is not coherent.
    char* block;
    char* cache; // The first aligned address in the block.
    bool flushed;
    int frames_mapped; // Zero until it is first mapped.
};

// Only those of awkward memory.
using Allocations = Table<VkDeviceMemory, Allocation>;

Allocation* cached_allocation(VkDeviceMemory memory) {
    const Lock lock;
    Allocation* found = global<Allocations>().find(memory);
    return found != nullptr && found->cache != nullptr ? found : nullptr;
}

void check_flushed(const Allocation& allocation) {
    // The cache starts as zeros, and is all zeros if each byte equals the next.
    if (allocation.frames_mapped > 0 && !allocation.flushed &&
        (allocation.cache[0] != 0 ||
         std::memcmp(allocation.cache, allocation.cache + 1, allocation.size - 1) != 0)) {
        report(allocation.gpu, "SIMULATOR-never-flushed",
               "The program wrote to memory that is not HOST_COHERENT and never flushed it, so the "
               "GPU did not see the writes. Ask for a coherent type, or call "
               "vkFlushMappedMemoryRanges.");
    }
}

VkResult add_cache(VkDevice device, VkDeviceMemory memory, Allocation& allocation) {
    constexpr size_t page = 4096;
    void* actual = nullptr;
    TRY(NEXT(device, vkMapMemory)(device, memory, 0, VK_WHOLE_SIZE, 0, &actual));
    allocation.actual = static_cast<char*>(std::memset(actual, 0, allocation.size));
    allocation.block = static_cast<char*>(std::calloc(allocation.size + page, 1));
    if (allocation.block == nullptr) {
        return VK_ERROR_OUT_OF_HOST_MEMORY;
    }
    allocation.cache =
        allocation.block + (page - reinterpret_cast<uintptr_t>(allocation.block) % page);
    return VK_SUCCESS;
}

VKAPI_ATTR void VKAPI_CALL FreeMemory(VkDevice device, VkDeviceMemory memory,
                                      const VkAllocationCallbacks* allocator) {
    const Lock lock;
    if (const Allocation* allocation = cached_allocation(memory)) {
        check_flushed(*allocation);
        std::free(allocation->block);
    }
    global<Allocations>().erase(memory);
    NEXT(device, vkFreeMemory)(device, memory, allocator);
}

VKAPI_ATTR VkResult VKAPI_CALL AllocateMemory(VkDevice device, const VkMemoryAllocateInfo* info,
                                              const VkAllocationCallbacks* allocator,
                                              VkDeviceMemory* handle) {
    const Lock lock;
    TRY(fault("vkAllocateMemory", device_of(device)));
    VkPhysicalDevice gpu = device_of(device).gpu;
    const Memory memory = memory_of(gpu);
    if (info->memoryTypeIndex >= memory.shown.memoryTypeCount) {
        return VK_ERROR_OUT_OF_DEVICE_MEMORY;
    }
    VkMemoryAllocateInfo real_info = *info;
    real_info.memoryTypeIndex = memory.real_type[info->memoryTypeIndex];
    if (!machine().gpu.awkward_memory) {
        return NEXT(device, vkAllocateMemory)(device, &real_info, allocator, handle);
    }

    const auto [flags, heap] = memory.shown.memoryTypes[info->memoryTypeIndex];
    VkDeviceSize in_use = 0;
    for (const auto [other_handle, other] : global<Allocations>()) {
        in_use += other.in_small_heap ? other.size : 0;
    }
    if (heap == small_heap && info->allocationSize > small_heap_size - in_use) {
        return VK_ERROR_OUT_OF_DEVICE_MEMORY;
    }
    TRY(NEXT(device, vkAllocateMemory)(device, &real_info, allocator, handle));
    Allocation& allocation = global<Allocations>()[*handle];
    allocation = {gpu, static_cast<size_t>(info->allocationSize), heap == small_heap};
    const bool coherent = (flags & VK_MEMORY_PROPERTY_HOST_CACHED_BIT) == 0;
    const VkResult result = coherent ? VK_SUCCESS : add_cache(device, *handle, allocation);
    if (result != VK_SUCCESS) {
        FreeMemory(device, *handle, allocator);
    }
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL MapMemory(VkDevice device, VkDeviceMemory memory,
                                         VkDeviceSize offset, VkDeviceSize size,
                                         VkMemoryMapFlags flags, void** data) {
    const Lock lock;
    TRY(fault("vkMapMemory", device_of(device)));
    if (Allocation* allocation = cached_allocation(memory)) {
        allocation->frames_mapped = std::max(allocation->frames_mapped, 1);
        *data = allocation->cache + offset;
        return VK_SUCCESS;
    }
    return NEXT(device, vkMapMemory)(device, memory, offset, size, flags, data);
}

VKAPI_ATTR void VKAPI_CALL UnmapMemory(VkDevice device, VkDeviceMemory memory) {
    if (cached_allocation(memory) == nullptr) {
        NEXT(device, vkUnmapMemory)(device, memory);
    }
}

#ifdef VK_KHR_map_memory2
VKAPI_ATTR VkResult VKAPI_CALL MapMemory2(VkDevice device, const VkMemoryMapInfoKHR* info,
                                          void** data) {
    return MapMemory(device, info->memory, info->offset, info->size, info->flags, data);
}

VKAPI_ATTR VkResult VKAPI_CALL UnmapMemory2(VkDevice device, const VkMemoryUnmapInfoKHR* info) {
    UnmapMemory(device, info->memory);
    return VK_SUCCESS;
}
#endif

VkResult move_bytes(VkDevice device, uint32_t count, const VkMappedMemoryRange* ranges,
                    bool flush) {
    const Lock lock;
    for (const VkMappedMemoryRange* range = ranges; range != ranges + count; ++range) {
        Allocation* allocation = cached_allocation(range->memory);
        if (allocation == nullptr) {
            TRY((flush ? NEXT(device, vkFlushMappedMemoryRanges)
                       : NEXT(device, vkInvalidateMappedMemoryRanges))(device, 1, range));
        } else if (range->offset < allocation->size) {
            char* cache = allocation->cache + range->offset;
            char* actual = allocation->actual + range->offset;
            const auto size = static_cast<size_t>(
                std::min<VkDeviceSize>(range->size, allocation->size - range->offset));
            std::memcpy(flush ? actual : cache, flush ? cache : actual, size);
            allocation->flushed = true; // Either way, the program knows what this memory needs.
        }
    }
    return VK_SUCCESS;
}

VKAPI_ATTR VkResult VKAPI_CALL FlushMappedMemoryRanges(VkDevice device, uint32_t count,
                                                       const VkMappedMemoryRange* ranges) {
    return move_bytes(device, count, ranges, true);
}

VKAPI_ATTR VkResult VKAPI_CALL InvalidateMappedMemoryRanges(VkDevice device, uint32_t count,
                                                            const VkMappedMemoryRange* ranges) {
    return move_bytes(device, count, ranges, false);
}

} // namespace

void check_flushes() {
    // A correct program may present a few frames between writing to memory and using it.
    for (const auto [handle, allocation] : global<Allocations>()) {
        if (allocation.frames_mapped > 0 && allocation.frames_mapped++ == 8) {
            check_flushed(allocation);
        }
    }
}

Hooks allocation_hooks() {
    return {HOOK(AllocateMemory),
            HOOK(FreeMemory),
            HOOK(MapMemory),
            HOOK(UnmapMemory),
#ifdef VK_KHR_map_memory2
            HOOK_AS("vkMapMemory2", MapMemory2),
            HOOK_AS("vkUnmapMemory2", UnmapMemory2),
#endif
            HOOK(FlushMappedMemoryRanges),
            HOOK(InvalidateMappedMemoryRanges)};
}

} // namespace ff::sim
