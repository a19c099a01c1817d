// How the GPUs that the program sees relate to the real ones.
#pragma once

#include "layer.hpp"

namespace ff::sim {

// Any GPU is its own real GPU, apart from the decoy.
VkPhysicalDevice real(VkPhysicalDevice gpu);

// The real family that does all the work: the first that can draw.
uint32_t real_family(VkPhysicalDevice gpu);

// Whether the machine lets this family present. The real driver has a say too.
bool may_present(VkPhysicalDevice gpu, uint32_t family);

bool really_offers(VkPhysicalDevice gpu, std::string_view extension);

constexpr VkDeviceSize most_alignment = 256;
constexpr VkSampleCountFlags least_sample_counts = VK_SAMPLE_COUNT_1_BIT | VK_SAMPLE_COUNT_4_BIT;

// limits.cpp turns the driver's limits into the machine's.
void change_limits(VkPhysicalDeviceLimits& limits);
void change_newer_limits(void* chain);

// features.cpp reports it if the program enables a feature that the machine has taken away.
bool has_features(VkPhysicalDevice gpu, const VkDeviceCreateInfo& info);

} // namespace ff::sim
