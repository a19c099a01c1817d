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

} // namespace ff::sim
