// The mistakes that the layer itself reports, because validation may miss them. Hold the Lock.
#pragma once

#include "layer.hpp"

namespace ff::sim {

// Goes where a validation error would. Once is enough, as the mistake recurs in every frame.
void report(VkPhysicalDevice gpu, const char* id, const std::string& problem);

// For what is legal and seldom meant, or may be a mistake. It is no error, and is said once.
void remark(const char* id, const std::string& text);

// Undefined contents that may have reached the picture. ff-check finds out on dirty-memory.
void suspect(const std::string& story);

// A present that may still be waiting on its semaphore, for all that the program can know.
struct Present {
    VkDevice device;
    VkQueue queue;
    VkSwapchainKHR swapchain;
    uint32_t image_index;
    VkSemaphore semaphore;
};
using Presents = std::vector<Present>;

template <typename Condition>
void presents_finished(Condition condition) {
    std::erase_if(global<Presents>(), condition);
}

// The families that barriers have released a swapchain's image to, and acquired it for, as bits.
struct Transfers {
    uint32_t released_to;
    uint32_t acquired_by;
};
using ExclusiveImages = std::map<VkImage, Transfers>;

// `id` is the rule that the calling function breaks if a present still holds the semaphore.
void check_signal(const Device& device, VkSemaphore semaphore, const char* id);

void check_present(const Device& device, uint32_t family, VkImage image);

} // namespace ff::sim
