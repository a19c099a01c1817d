#pragma once

#include "context.hpp"

namespace ff {

// What a GPU can do for a field, beyond what Vulkan 1.3 promises.
struct Abilities {
    uint32_t draws_at_once = 1;  // In one indirect call.
    uint32_t array_capacity = 0; // How many textures it can bind as one array. 0 if it cannot.
};

// What that depends on.
struct Offer {
    VkPhysicalDeviceFeatures features{};
    VkPhysicalDeviceVulkan12Features newer{};
    VkPhysicalDeviceLimits limits{};
    uint32_t descriptors_in_a_set = 0;
};

Offer offer_of(const Gpu& gpu);
Abilities choose_abilities(const Offer& offer);

// For Context: chapter 19's, device addresses, and the features that this GPU's abilities rest on.
Extras field_extras(const Gpu& gpu);

} // namespace ff
