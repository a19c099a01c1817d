#pragma once

#include "check.hpp"

#include <type_traits>
#include <vector>

namespace ff {

// Fetches one of Vulkan's lists. `arguments` are those that come before the count and the array.
template <typename Item, typename Function, typename... Arguments>
std::vector<Item> enumerate(CallSite site, Function function, Arguments... arguments) {
    const auto call = [&](uint32_t* count, Item* items) {
        // A few lists cannot fail or change, and their functions return nothing.
        if constexpr (std::is_void_v<decltype(function(arguments..., count, items))>) {
            function(arguments..., count, items);
            return VK_SUCCESS;
        } else {
            return check(function(arguments..., count, items), site);
        }
    };

    // [enumerate]
    constexpr int max_attempts = 8;
    for (int attempt = 0; attempt < max_attempts; ++attempt) {
        uint32_t count = 0;
        call(&count, nullptr); // How many are there?
        if (count == 0) {
            return {}; // With no array to fill, the second call would only count again.
        }
        std::vector<Item> items(count);
        if (call(&count, items.data()) == VK_SUCCESS) { // Fill them in.
            items.resize(count);                        // The list may have shrunk meanwhile.
            return items;
        }
    }
    fail(VK_INCOMPLETE, site);
    // [end]
}

} // namespace ff

// FF_LIST(VkPhysicalDevice, vkEnumeratePhysicalDevices, instance) is a vector of the GPUs.
#define FF_LIST(Item, ...) ::ff::enumerate<Item>({#__VA_ARGS__, __FILE__, __LINE__}, __VA_ARGS__)
