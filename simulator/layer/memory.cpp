// Memory types. With separate memory, a real type that is both device-local and host-visible is
// listed twice, once as each. Awkward memory is five invented types on two real ones.
#include "memory.hpp"

#include "gpus.hpp"

namespace ff::sim {
namespace {

constexpr VkMemoryPropertyFlags local = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
constexpr VkMemoryPropertyFlags mappable =
    VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
constexpr VkMemoryPropertyFlags cached =
    VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_CACHED_BIT;

Memory separated(const VkPhysicalDeviceMemoryProperties& actual) {
    constexpr VkMemoryPropertyFlags plain = local | mappable | cached;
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

constexpr uint32_t awkward_image_types = 1U << 1; // Buffers and linear images get all the others.

Memory awkward(const VkPhysicalDeviceMemoryProperties& actual) {
    const Memory parts = separated(actual);
    uint32_t first_mappable = 0;
    while (parts.shown.memoryTypes[first_mappable].heapIndex == 0) {
        ++first_mappable; // Every GPU has one.
    }
    const uint32_t on_gpu = parts.real_type[0];
    const uint32_t on_cpu = parts.real_type[first_mappable];
    return {
        .shown{
            .memoryTypeCount = 5,
            .memoryTypes{
                {cached, 1}, {local, 0}, {local, 0}, {mappable, 1}, {local | mappable, small_heap}},
            .memoryHeapCount = 3,
            .memoryHeaps{parts.shown.memoryHeaps[0],
                         parts.shown.memoryHeaps[1],
                         {small_heap_size, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT}}},
        .real_type{on_cpu, on_gpu, on_gpu, on_cpu, on_cpu},
    };
}

VKAPI_ATTR void VKAPI_CALL
GetPhysicalDeviceMemoryProperties(VkPhysicalDevice gpu, VkPhysicalDeviceMemoryProperties* shown) {
    *shown = memory_of(gpu).shown;
}

VKAPI_ATTR void VKAPI_CALL
GetPhysicalDeviceMemoryProperties2(VkPhysicalDevice gpu, VkPhysicalDeviceMemoryProperties2* shown) {
    shown->memoryProperties = memory_of(gpu).shown;
}

struct LinearImages : std::set<VkImage> {};

// Whether the subject of a question is an image whose tiling is optimal.
bool is_optimal(VkImage image) {
    const Lock lock;
    return !global<LinearImages>().contains(image);
}

bool is_optimal(const VkImageMemoryRequirementsInfo2* info) {
    return is_optimal(info->image);
}

bool is_optimal(const VkDeviceImageMemoryRequirements* info) {
    return info->pCreateInfo->tiling != VK_IMAGE_TILING_LINEAR;
}

void translate_types(VkDevice device, bool optimal, VkMemoryRequirements* requirements) {
    const Memory memory = memory_of(device_of(device).gpu);
    uint32_t allowed = 0;
    for (uint32_t type = 0; type < memory.shown.memoryTypeCount; ++type) {
        allowed |= (requirements->memoryTypeBits >> memory.real_type[type] & 1U) << type;
    }
    if (machine().gpu.awkward_memory) {
        allowed &= optimal ? awkward_image_types : ~awkward_image_types;
    }
    requirements->memoryTypeBits = allowed;
    if (machine().gpu.least_limits) {
        requirements->alignment = std::max(requirements->alignment, most_alignment);
    }
}

void translate_types(VkDevice device, bool optimal, VkMemoryRequirements2* requirements) {
    translate_types(device, optimal, &requirements->memoryRequirements);
}

} // namespace

Memory memory_of(VkPhysicalDevice gpu) {
    Memory memory{};
    NEXT(gpu, vkGetPhysicalDeviceMemoryProperties)(real(gpu), &memory.shown);
    for (uint32_t type = 0; type < VK_MAX_MEMORY_TYPES; ++type) {
        memory.real_type[type] = type;
    }
    if (machine().gpu.awkward_memory) {
        return awkward(memory.shown);
    }
    return machine().gpu.separate_memory ? separated(memory.shown) : memory;
}

void note_tiling(VkImage image, VkImageTiling tiling) {
    const Lock lock;
    global<LinearImages>().erase(image); // The driver may have used this handle before.
    if (tiling == VK_IMAGE_TILING_LINEAR) {
        global<LinearImages>().insert(image);
    }
}

Hooks gpu_memory_hooks() {
    return {HOOK(GetPhysicalDeviceMemoryProperties), HOOK(GetPhysicalDeviceMemoryProperties2)};
}

#define TRANSLATE_TYPES(function, optimal)                                                         \
    HOOK_AS(#function, static_cast<PFN_##function>([](VkDevice device, auto object, auto answer) { \
                NEXT(device, function)(device, object, answer);                                    \
                translate_types(device, optimal, answer);                                          \
            }))

Hooks memory_hooks() {
    return {TRANSLATE_TYPES(vkGetBufferMemoryRequirements, false),
            TRANSLATE_TYPES(vkGetBufferMemoryRequirements2, false),
            TRANSLATE_TYPES(vkGetDeviceBufferMemoryRequirements, false),
            TRANSLATE_TYPES(vkGetImageMemoryRequirements, is_optimal(object)),
            TRANSLATE_TYPES(vkGetImageMemoryRequirements2, is_optimal(object)),
            TRANSLATE_TYPES(vkGetDeviceImageMemoryRequirements, is_optimal(object))};
}

} // namespace ff::sim
