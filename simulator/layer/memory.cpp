// Memory types. With separate memory, a real type that is both device-local and host-visible is
// listed twice, once as each.
#include "faults.hpp"
#include "gpus.hpp"

namespace ff::sim {
namespace {

struct Memory {
    VkPhysicalDeviceMemoryProperties shown;
    uint32_t real_type[VK_MAX_MEMORY_TYPES];
};

Memory separated(const VkPhysicalDeviceMemoryProperties& actual) {
    constexpr VkMemoryPropertyFlags local = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
    constexpr VkMemoryPropertyFlags mappable =
        VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
    constexpr VkMemoryPropertyFlags plain = local | mappable | VK_MEMORY_PROPERTY_HOST_CACHED_BIT;

    Memory memory{.shown{.memoryHeapCount = 2}};
    uint32_t& count = memory.shown.memoryTypeCount;
    for (const uint32_t heap : {0U, 1U}) {
        const VkMemoryPropertyFlags kind = heap == 0 ? local : mappable;
        for (uint32_t type = 0; type < actual.memoryTypeCount; ++type) {
            const auto [flags, real_heap] = actual.memoryTypes[type];
            if ((flags & kind) == kind && (flags & ~plain) == 0 && count < VK_MAX_MEMORY_TYPES) {
                memory.real_type[count] = type;
                memory.shown.memoryTypes[count++] = {kind, heap};
                VkDeviceSize& size = memory.shown.memoryHeaps[heap].size;
                size = std::max(size, actual.memoryHeaps[real_heap].size);
            }
        }
    }
    memory.shown.memoryHeaps[0].flags = VK_MEMORY_HEAP_DEVICE_LOCAL_BIT;
    return memory;
}

Memory memory_of(VkPhysicalDevice gpu) {
    Memory memory{};
    NEXT(gpu, vkGetPhysicalDeviceMemoryProperties)(real(gpu), &memory.shown);
    for (uint32_t type = 0; type < VK_MAX_MEMORY_TYPES; ++type) {
        memory.real_type[type] = type;
    }
    return machine().gpu.separate_memory ? separated(memory.shown) : memory;
}

VKAPI_ATTR void VKAPI_CALL
GetPhysicalDeviceMemoryProperties(VkPhysicalDevice gpu, VkPhysicalDeviceMemoryProperties* shown) {
    *shown = memory_of(gpu).shown;
}

VKAPI_ATTR void VKAPI_CALL
GetPhysicalDeviceMemoryProperties2(VkPhysicalDevice gpu, VkPhysicalDeviceMemoryProperties2* shown) {
    shown->memoryProperties = memory_of(gpu).shown;
}

void translate_types(VkDevice device, VkMemoryRequirements* requirements) {
    const Memory memory = memory_of(device_of(device).gpu);
    uint32_t allowed = 0;
    for (uint32_t type = 0; type < memory.shown.memoryTypeCount; ++type) {
        allowed |= (requirements->memoryTypeBits >> memory.real_type[type] & 1U) << type;
    }
    requirements->memoryTypeBits = allowed;
}

void translate_types(VkDevice device, VkMemoryRequirements2* requirements) {
    translate_types(device, &requirements->memoryRequirements);
}

VKAPI_ATTR VkResult VKAPI_CALL AllocateMemory(VkDevice device, const VkMemoryAllocateInfo* info,
                                              const VkAllocationCallbacks* allocator,
                                              VkDeviceMemory* allocation) {
    TRY(fault("vkAllocateMemory", device_of(device)));
    const Memory memory = memory_of(device_of(device).gpu);
    if (info->memoryTypeIndex >= memory.shown.memoryTypeCount) {
        return VK_ERROR_OUT_OF_DEVICE_MEMORY;
    }
    VkMemoryAllocateInfo real_info = *info;
    real_info.memoryTypeIndex = memory.real_type[info->memoryTypeIndex];
    return NEXT(device, vkAllocateMemory)(device, &real_info, allocator, allocation);
}

} // namespace

Hooks gpu_memory_hooks() {
    return {HOOK(GetPhysicalDeviceMemoryProperties), HOOK(GetPhysicalDeviceMemoryProperties2)};
}

#define TRANSLATE_TYPES(function)                                                                  \
    Hook(#function, static_cast<PFN_##function>([](VkDevice device, auto object, auto answer) {    \
             NEXT(device, function)(device, object, answer);                                       \
             translate_types(device, answer);                                                      \
         }))

Hooks memory_hooks() {
    return {HOOK(AllocateMemory),
            TRANSLATE_TYPES(vkGetBufferMemoryRequirements),
            TRANSLATE_TYPES(vkGetBufferMemoryRequirements2),
            TRANSLATE_TYPES(vkGetDeviceBufferMemoryRequirements),
            TRANSLATE_TYPES(vkGetImageMemoryRequirements),
            TRANSLATE_TYPES(vkGetImageMemoryRequirements2),
            TRANSLATE_TYPES(vkGetDeviceImageMemoryRequirements)};
}

} // namespace ff::sim
