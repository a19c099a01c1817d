// A layer stands in the chain of calls between a program and its driver. For each function that it
// cares about it offers a *hook*, which may change the question, call the next link, and change the
// answer. This header has what every hook needs; entry.cpp is where the loader comes in.
#pragma once

#include "../machines.hpp"

#include <vulkan/vk_layer.h>
#include <vulkan/vulkan_beta.h> // For the portability subset.

#include <algorithm>
#include <map>
#include <memory>
#include <mutex>
#include <set>
#include <string>
#include <utility>

namespace ff::sim {

const Machine& machine();

// Data that lasts as long as the process. A plain global would be destroyed too early for a program
// that uses Vulkan in its own static destructors.
template <typename Data>
Data& global() {
    static Data* const data = new Data{};
    return *data;
}

// One lock guards all of the layer's data, and the one real queue. A thread may take it twice.
struct Lock {
    std::lock_guard<std::recursive_mutex> guard{global<std::recursive_mutex>()};
};

// What a map knows about a handle, or null.
template <typename Map>
auto* known(Map& map, const typename Map::key_type& handle) {
    const auto found = map.find(handle);
    return found == map.end() ? nullptr : &found->second;
}

// An instance, GPU, device, queue or command buffer is a pointer to something whose first word
// points to the loader's dispatch table. Children share their parent's table, so that word tells us
// whose they are. It is also all that it takes to invent a GPU or a queue.
inline void* dispatch_table(const void* handle) {
    return *static_cast<void* const*>(handle);
}

struct Hook {
    const char* name;
    PFN_vkVoidFunction function;
};
using Hooks = std::vector<Hook>;

struct Instance {
    PFN_vkGetInstanceProcAddr next_link;
    std::vector<Hook> next_functions; // For each of our hooks that takes an instance or a GPU.
    std::map<VkDebugUtilsMessengerEXT, VkDebugUtilsMessengerCreateInfoEXT> messengers;
    struct {
        void* table;
        VkPhysicalDevice real;
    } decoy; // Its address is the handle of the invented GPU.
};

struct Queue {
    void* table;
    uint32_t family;
};

struct Device {
    VkDevice handle;
    VkPhysicalDevice gpu; // As the program knows it.
    PFN_vkGetDeviceProcAddr next_link;
    PFN_vkSetDeviceLoaderData adopt; // Gives a handle that we made its dispatch table.
    uint32_t real_family;
    VkQueue real_queue;        // Does the work of all the invented ones.
    std::vector<Queue> queues; // One for each family. Their addresses are their handles.
    bool lost;
};

using Instances = std::map<void*, Instance>; // By dispatch table.
using Devices = std::map<void*, Device>;

Instance& instance_of(const void* instance_or_gpu);
Device& device_of(const void* device_queue_or_commands);

inline uint32_t family_of(VkQueue queue) {
    return reinterpret_cast<Queue*>(queue)->family;
}

// NEXT(device, vkCreateImage) is that function in the next link of the chain.
#define NEXT(handle, function) reinterpret_cast<PFN_##function>(next_function(handle, #function))
PFN_vkVoidFunction next_function(VkInstance instance, const char* name);
PFN_vkVoidFunction next_function(VkPhysicalDevice gpu, const char* name);
PFN_vkVoidFunction next_function(const void* device_queue_or_commands, const char* name);

// Returns early if a call fails.
#define TRY(call)                                                                                  \
    if (const VkResult failure = (call); failure < VK_SUCCESS)                                     \
    return failure

// HOOK(CreateDevice) offers our CreateDevice as vkCreateDevice, and checks its signature.
#define HOOK(name) HOOK_AS("vk" #name, static_cast<PFN_vk##name>(name))
#define HOOK_AS(name, ...) (Hook{name, reinterpret_cast<PFN_vkVoidFunction>(__VA_ARGS__)})

// Each file lists its own. Those that take an instance or a GPU come first.
Hooks instance_hooks();
Hooks gpu_hooks();
Hooks feature_hooks();
Hooks format_hooks();
Hooks gpu_memory_hooks();
Hooks surface_hooks();
Hooks window_system_hooks();
Hook create_device_hook();
Hooks device_hooks();
Hooks memory_hooks();
Hooks allocation_hooks();
Hooks clock_hooks();
Hooks pool_hooks();
Hooks queue_hooks();
Hooks sharing_hooks();
Hooks swapchain_hooks();
Hooks presenting_hooks();
const Hooks& all_instance_hooks();

// The structure of this type in a pNext chain, or null.
template <typename Structure>
Structure* find_in_chain(const void* chain, VkStructureType type) {
    const auto* link = static_cast<const VkBaseInStructure*>(chain);
    while (link != nullptr && link->sType != type) {
        link = link->pNext;
    }
    return reinterpret_cast<Structure*>(const_cast<VkBaseInStructure*>(link));
}

// The loader leaves notes for layers in the chain of an instance's or a device's create info.
template <typename Note>
Note* loader_note(const void* chain, VkStructureType type, VkLayerFunction subject) {
    Note* note = find_in_chain<Note>(chain, type);
    while (note != nullptr && note->function != subject) {
        note = find_in_chain<Note>(note->pNext, type);
    }
    return note;
}

// The program's side of a two-call list.
template <typename Item, typename Function, typename... Arguments>
VkResult fetch(std::vector<Item>& items, Function function, Arguments... arguments) {
    uint32_t count = 0;
    TRY(function(arguments..., &count, nullptr));
    items.resize(count);
    TRY(function(arguments..., &count, items.data()));
    items.resize(count);
    return VK_SUCCESS;
}

// The driver's side. `store` puts an item in its place, for lists whose items come wrapped.
template <typename Item, typename Place, typename Store>
VkResult answer(const std::vector<Item>& items, uint32_t* count, Place* places, Store store) {
    const auto total = static_cast<uint32_t>(items.size());
    *count = places ? std::min(*count, total) : total;
    for (uint32_t index = 0; places != nullptr && index < *count; ++index) {
        store(places[index], items[index]);
    }
    return *count < total ? VK_INCOMPLETE : VK_SUCCESS;
}

template <typename Item>
VkResult answer(const std::vector<Item>& items, uint32_t* count, Item* places) {
    return answer(items, count, places, [](Item& place, const Item& item) { place = item; });
}

} // namespace ff::sim
