// The watchers follow what the program does with its buffers and images, on every machine. Their
// hooks stand above the machine's, change nothing that the program passes, and hold the Lock while
// they take their notes.
#pragma once

#include "../layer.hpp"

#include <span>

namespace ff::sim {

// The machine's hook for a function of a device, or failing that the next link's function.
#define INNER(handle, function) reinterpret_cast<PFN_##function>(inner_function(handle, #function))
PFN_vkVoidFunction inner_function(const void* device_queue_or_commands, const char* name);

// BEFORE(vkCmdDraw, note) is a hook that shows its arguments to `note`, and then makes the call.
#define BEFORE(function, ...)                                                                      \
    HOOK_AS(#function, static_cast<PFN_##function>([](auto first, auto... others) {                \
                {                                                                                  \
                    const Lock lock;                                                               \
                    (__VA_ARGS__)(first, others...);                                               \
                }                                                                                  \
                return INNER(first, function)(first, others...);                                   \
            }))

// For a function that returns nothing.
#define AFTER(function, ...)                                                                       \
    HOOK_AS(#function, static_cast<PFN_##function>([](auto first, auto... others) {                \
                INNER(first, function)(first, others...);                                          \
                const Lock lock;                                                                   \
                (__VA_ARGS__)(first, others...);                                                   \
            }))

#define ON_SUCCESS(function, ...)                                                                  \
    HOOK_AS(#function, static_cast<PFN_##function>([](auto first, auto... others) {                \
                const VkResult outcome = INNER(first, function)(first, others...);                 \
                if (outcome == VK_SUCCESS) {                                                       \
                    const Lock lock;                                                               \
                    (__VA_ARGS__)(first, others...);                                               \
                }                                                                                  \
                return outcome;                                                                    \
            }))

// The note to take before a handle is destroyed.
template <typename Map>
constexpr auto forget = [](auto, auto handle, auto) { global<Map>().erase(handle); };

Hooks resource_watchers();
Hooks descriptor_watchers();
Hooks pipeline_watchers();
Hooks recording_watchers();
Hooks pass_watchers();
Hooks transfer_watchers();
Hooks progress_watchers();
Hooks order_watchers();

} // namespace ff::sim
