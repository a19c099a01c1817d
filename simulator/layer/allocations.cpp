// Allocating and mapping. Coherent memory stays mapped, so that the watchers can look at it. For
// the machine's memory that is not coherent, the program is given a copy that stands for the CPU's
// cache: only a flush or an invalidation moves bytes between that and the real thing.
#include "faults.hpp"
#include "findings.hpp"
#include "gpus.hpp"
#include "memory.hpp"
#include "watch/dirt.hpp"
#include "watch/overwrites.hpp"

#include <cstdlib>
#include <cstring>
#include <thread>

namespace ff::sim {
namespace {

struct Allocation {
    VkDevice device;
    VkPhysicalDevice gpu;
    size_t size;
    bool in_small_heap;
    char* actual; // Null unless it stays mapped.
    char* block;  // These two are null unless the memory is not coherent.
    char* cache;  // The first aligned address in the block.
    bool flushed;
    int frames_mapped; // Zero until it is first mapped.
    std::thread::id mapped_by;
};

using Allocations = std::map<VkDeviceMemory, Allocation>;

Allocation* cached_allocation(VkDeviceMemory memory) {
    const Lock lock;
    Allocation* found = known(global<Allocations>(), memory);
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

// Whether the memory may be another process's, with contents that are not ours to touch.
bool may_be_imported(const VkMemoryAllocateInfo& info) {
    for (auto* link = static_cast<const VkBaseInStructure*>(info.pNext); link; link = link->pNext) {
        if (link->sType != VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO &&
            link->sType != VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO &&
            link->sType != VK_STRUCTURE_TYPE_MEMORY_PRIORITY_ALLOCATE_INFO_EXT &&
            link->sType != VK_STRUCTURE_TYPE_EXPORT_MEMORY_ALLOCATE_INFO) {
            return true;
        }
    }
    return false;
}

VkResult map_and_fill(const Device& device, const VkMemoryAllocateInfo& info,
                      VkDeviceMemory memory) {
    VkPhysicalDeviceMemoryProperties types{};
    NEXT(device.gpu, vkGetPhysicalDeviceMemoryProperties)(real(device.gpu), &types);
    if ((types.memoryTypes[info.memoryTypeIndex].propertyFlags &
         VK_MEMORY_PROPERTY_HOST_COHERENT_BIT) != 0) {
        void* actual = nullptr;
        TRY(NEXT(device.handle, vkMapMemory)(device.handle, memory, 0, VK_WHOLE_SIZE, 0, &actual));
        global<Allocations>().at(memory).actual = static_cast<char*>(actual);
    }
    return fill_new_memory(device, info, memory, gpu_bytes(memory));
}

VkResult add_cache(Allocation& allocation) {
    constexpr size_t page = 4096;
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
    if (memory != VK_NULL_HANDLE) {
        log_line("freed", "memory");
    }
    const Lock lock;
    if (const Allocation* allocation = cached_allocation(memory)) {
        check_flushed(*allocation);
        std::free(allocation->block);
    }
    free_real_memory(device, memory, allocator);
}

VKAPI_ATTR VkResult VKAPI_CALL AllocateMemory(VkDevice device, const VkMemoryAllocateInfo* info,
                                              const VkAllocationCallbacks* allocator,
                                              VkDeviceMemory* handle) {
    const Lock lock;
    TRY(fault("vkAllocateMemory", device_of(device)));
    const Memory memory = memory_of(device_of(device).gpu);
    if (info->memoryTypeIndex >= memory.shown.memoryTypeCount) {
        return VK_ERROR_OUT_OF_DEVICE_MEMORY;
    }
    VkMemoryAllocateInfo real_info = *info;
    real_info.memoryTypeIndex = memory.real_type[info->memoryTypeIndex];
    const auto [flags, heap] = memory.shown.memoryTypes[info->memoryTypeIndex];
    VkDeviceSize in_use = 0;
    for (const auto& [other_handle, other] : global<Allocations>()) {
        in_use += other.in_small_heap ? other.size : 0;
    }
    const bool awkward = machine().gpu.awkward_memory;
    if (awkward && heap == small_heap && info->allocationSize > small_heap_size - in_use) {
        return VK_ERROR_OUT_OF_DEVICE_MEMORY;
    }
    TRY(allocate_real_memory(device_of(device), real_info, allocator, *handle));
    Allocation& allocation = global<Allocations>().at(*handle);
    allocation.in_small_heap = heap == small_heap;
    const bool cached = awkward && (flags & VK_MEMORY_PROPERTY_HOST_CACHED_BIT) != 0;
    const VkResult result = cached && allocation.actual ? add_cache(allocation) : VK_SUCCESS;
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
        allocation->mapped_by = std::this_thread::get_id();
        *data = allocation->cache + offset;
        return VK_SUCCESS;
    }
    if (const std::span<char> bytes = gpu_bytes(memory); !bytes.empty()) {
        *data = bytes.data() + offset;
        return VK_SUCCESS;
    }
    return NEXT(device, vkMapMemory)(device, memory, offset, size, flags, data);
}

VKAPI_ATTR void VKAPI_CALL UnmapMemory(VkDevice device, VkDeviceMemory memory) {
    const Lock lock;
    if (gpu_bytes(memory).empty()) {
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

VkResult allocate_real_memory(const Device& device, const VkMemoryAllocateInfo& info,
                              const VkAllocationCallbacks* allocator, VkDeviceMemory& memory) {
    TRY(NEXT(device.handle, vkAllocateMemory)(device.handle, &info, allocator, &memory));
    global<Allocations>()[memory] = {device.handle, device.gpu,
                                     static_cast<size_t>(info.allocationSize)};
    const VkResult result = may_be_imported(info) ? VK_SUCCESS : map_and_fill(device, info, memory);
    if (result != VK_SUCCESS) {
        free_real_memory(device.handle, std::exchange(memory, VkDeviceMemory{}), allocator);
    }
    return result;
}

void free_real_memory(VkDevice device, VkDeviceMemory memory,
                      const VkAllocationCallbacks* allocator) {
    stop_watching(gpu_bytes(memory));
    global<Allocations>().erase(memory);
    NEXT(device, vkFreeMemory)(device, memory, allocator);
}

void forget_allocations(VkDevice device) {
    std::erase_if(global<Allocations>(), [&](const auto& entry) {
        if (entry.second.device == device) {
            stop_watching(gpu_bytes(entry.first));
            std::free(entry.second.block);
        }
        return entry.second.device == device;
    });
}

std::span<char> gpu_bytes(VkDeviceMemory memory) {
    const Allocation* found = known(global<Allocations>(), memory);
    return found && found->actual ? std::span{found->actual, found->size} : std::span<char>{};
}

void check_flushes() {
    // A correct program may present a few frames between writing to memory and using it, and any
    // number while another thread is writing.
    for (auto& [handle, allocation] : global<Allocations>()) {
        if (allocation.frames_mapped > 0 && allocation.frames_mapped++ == 8 &&
            allocation.mapped_by == std::this_thread::get_id()) {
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
