// Descriptor pools that hold no more than they were asked to. Many drivers are more generous, which
// hides a pool that is too small.
#include "faults.hpp"

#include <array>

namespace ff::sim {
namespace {

// Descriptors of each of Vulkan 1.0's types, and then sets.
constexpr uint32_t set_column = VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT + 1;
struct Counts {
    std::array<int64_t, set_column + 1> of;

    void add(const Counts& other, int64_t times) {
        for (uint32_t column = 0; column <= set_column; ++column) {
            of[column] += times * other.of[column];
        }
    }
};

struct Pool {
    Counts capacity;
    Counts left;
};

// Stale entries do no harm: they are overwritten when the driver uses the handle again.
struct Descriptors {
    std::map<VkDescriptorSetLayout, Counts> layouts;
    std::map<VkDescriptorSet, Counts> sets;
    std::map<VkDescriptorPool, Pool> pools;
};

VKAPI_ATTR VkResult VKAPI_CALL
CreateDescriptorSetLayout(VkDevice device, const VkDescriptorSetLayoutCreateInfo* info,
                          const VkAllocationCallbacks* allocator, VkDescriptorSetLayout* layout) {
    const Lock lock;
    TRY(fault("vkCreateDescriptorSetLayout", device_of(device)));
    TRY(NEXT(device, vkCreateDescriptorSetLayout)(device, info, allocator, layout));
    Counts& counts = global<Descriptors>().layouts[*layout] = {};
    counts.of[set_column] = 1;
    // A chain may make a binding's size variable, and then only the set is counted.
    for (uint32_t index = 0; info->pNext == nullptr && index < info->bindingCount; ++index) {
        if (const auto type = static_cast<uint32_t>(info->pBindings[index].descriptorType);
            type < set_column) {
            counts.of[type] += info->pBindings[index].descriptorCount;
        }
    }
    return VK_SUCCESS;
}

VKAPI_ATTR VkResult VKAPI_CALL CreateDescriptorPool(VkDevice device,
                                                    const VkDescriptorPoolCreateInfo* info,
                                                    const VkAllocationCallbacks* allocator,
                                                    VkDescriptorPool* pool) {
    const Lock lock;
    TRY(fault("vkCreateDescriptorPool", device_of(device)));
    TRY(NEXT(device, vkCreateDescriptorPool)(device, info, allocator, pool));
    Counts capacity{};
    capacity.of[set_column] = info->maxSets;
    for (uint32_t index = 0; index < info->poolSizeCount; ++index) {
        if (const auto type = static_cast<uint32_t>(info->pPoolSizes[index].type);
            type < set_column) {
            capacity.of[type] += info->pPoolSizes[index].descriptorCount;
        }
    }
    global<Descriptors>().pools[*pool] = {capacity, capacity};
    return VK_SUCCESS;
}

VKAPI_ATTR VkResult VKAPI_CALL AllocateDescriptorSets(VkDevice device,
                                                      const VkDescriptorSetAllocateInfo* info,
                                                      VkDescriptorSet* sets) {
    const Lock lock;
    std::fill_n(sets, info->descriptorSetCount, VkDescriptorSet{});
    TRY(fault("vkAllocateDescriptorSets", device_of(device)));
    Descriptors& all = global<Descriptors>();
    Counts left = all.pools[info->descriptorPool].left;
    for (uint32_t index = 0; index < info->descriptorSetCount; ++index) {
        left.add(all.layouts[info->pSetLayouts[index]], -1);
    }
    for (const int64_t count : left.of) {
        if (count < 0 && machine().gpu.least_limits) {
            log_line("told", "out-of-pool-memory");
            return VK_ERROR_OUT_OF_POOL_MEMORY;
        }
    }
    TRY(NEXT(device, vkAllocateDescriptorSets)(device, info, sets));
    all.pools[info->descriptorPool].left = left;
    for (uint32_t index = 0; index < info->descriptorSetCount; ++index) {
        all.sets[sets[index]] = all.layouts[info->pSetLayouts[index]];
    }
    return VK_SUCCESS;
}

VKAPI_ATTR VkResult VKAPI_CALL FreeDescriptorSets(VkDevice device, VkDescriptorPool pool,
                                                  uint32_t count, const VkDescriptorSet* sets) {
    const Lock lock;
    Descriptors& all = global<Descriptors>();
    for (uint32_t index = 0; index < count; ++index) {
        all.pools[pool].left.add(all.sets[sets[index]], 1);
        all.sets.erase(sets[index]);
    }
    return NEXT(device, vkFreeDescriptorSets)(device, pool, count, sets);
}

VKAPI_ATTR VkResult VKAPI_CALL ResetDescriptorPool(VkDevice device, VkDescriptorPool handle,
                                                   VkDescriptorPoolResetFlags flags) {
    const Lock lock;
    Pool& pool = global<Descriptors>().pools[handle];
    pool.left = pool.capacity;
    return NEXT(device, vkResetDescriptorPool)(device, handle, flags);
}

} // namespace

Hooks pool_hooks() {
    return {HOOK(CreateDescriptorSetLayout), HOOK(CreateDescriptorPool),
            HOOK(AllocateDescriptorSets), HOOK(FreeDescriptorSets), HOOK(ResetDescriptorPool)};
}

} // namespace ff::sim
