// What a command does depends on what was submitted before it. So each command that matters leaves
// a *step* beside its command buffer, and the steps are played when that is submitted.
#pragma once

#include "overwrites.hpp"
#include "pipelines.hpp"
#include "tally.hpp"

#include <functional>

namespace ff::sim {

// A submission, while its steps are being played.
struct Playing {
    VkPhysicalDevice gpu;
    uint64_t serial;
    uint32_t family;
    bool watches_the_cpu;
    std::vector<std::pair<VkQueryPool, uint32_t>> queries; // Those that it writes.
    ImageRange depth;                                      // The current pass's, if it has one.
    bool has_colour;                                       // The current pass.
    std::vector<IndirectDraw> indirect_draws;              // In passes that have colour.

    // On dirty-memory: what it may write, and the first never-written buffer that a shader reads.
    std::map<VkBuffer, BufferRange> written;
    VkBuffer unwritten;
    bool ran_shaders; // They may have written to any buffer that has an address.

    void read_buffer(const BufferRange& range, Reads reads, bool also_writes = false);
    void check_results() const; // Once the GPU has run it.
};
using Step = std::function<void(Playing&)>;

struct Descriptor {
    VkDescriptorType type;
    BufferRange buffer;
    VkImageView view;
};

struct DescriptorSet {
    std::map<uint32_t, VkDescriptorSetLayoutBinding> layout;      // By binding.
    std::map<std::pair<uint32_t, uint32_t>, Descriptor> contents; // By binding and element.
};

struct BoundSet {
    std::shared_ptr<DescriptorSet> set; // It may still be updated after it is bound.
    std::map<std::pair<uint32_t, uint32_t>, uint32_t> dynamic_offsets;
};

struct Bound {
    std::shared_ptr<const Pipeline> pipeline;
    std::map<uint32_t, BoundSet> sets;
    bool noted; // A step has these already, so the next draw needs none.
};

struct Recording {
    std::vector<Step> steps;
    std::map<VkPipelineBindPoint, Bound> bound;
    DepthState dynamic_depth;
    std::function<void()> at_end_of_pass;
};

// Hold the Lock.
Recording& recording_of(VkCommandBuffer commands);
void add_step(VkCommandBuffer commands, Step step);
void use_descriptors(Playing& playing, const Bound& bound);

} // namespace ff::sim
