#pragma once

#include "error.hpp"
#include "gpu.hpp"

namespace ff {

// [needs]
// What a program needs of a GPU, beyond queues that draw and present.
struct Needs {
    std::vector<const char*> extensions;
    VkPhysicalDeviceFeatures features{};

    // Further tests. Each gives its reason for refusing a GPU, or an empty string.
    std::vector<std::function<std::string(const Gpu&)>> tests;

    // Structures that enable features newer than Vulkan 1.0. A test must vouch for them.
    const void* newer_features = nullptr;
};
// [end]

// Indices into Gpu::families. They may be equal.
struct QueueFamilies {
    uint32_t graphics = 0;
    uint32_t present = 0;
};

// [choice]
struct Candidate {
    Gpu gpu;
    std::string objection; // Empty if this GPU would do.
};

struct GpuChoice {
    std::vector<Candidate> candidates;
    size_t chosen = 0;
    QueueFamilies families;
    Needs needs;
    std::optional<uint32_t> extra_family{}; // For a program that wants one more queue.
};
// [end]

std::optional<QueueFamilies> choose_families(const std::vector<QueueFamily>& families);

// `wanted` is an index, a part of a name, or empty. Throws an Error, which lists the GPUs and what
// each lacks, if none will do.
GpuChoice choose_gpu(const std::vector<Gpu>& gpus, const Needs& needs, const std::string& wanted);

// "GPU 0  its name (its kind)"
std::string gpu_title(size_t index, const Gpu& gpu);

VulkanError no_usable_gpu(const std::vector<Candidate>& candidates, const std::string& wanted);

} // namespace ff
