// What a pipeline does with its descriptors, and with depth.
#pragma once

#include "watch.hpp"

#include <optional>

namespace ff::sim {

struct Access {
    bool reads;
    bool writes;
};
using Accesses = std::map<std::pair<uint32_t, uint32_t>, Access>; // By set and binding.

// Each is empty if it is dynamic, or cannot be known.
struct DepthState {
    std::optional<bool> tests;
    std::optional<VkCompareOp> compare;
    std::optional<bool> tests_stencil;
};

struct Pipeline {
    Accesses accesses;
    DepthState depth;
};
using Pipelines = std::map<VkPipeline, std::shared_ptr<const Pipeline>>;

// In passes.cpp.
bool has_depth(VkRenderPass pass, uint32_t subpass);

} // namespace ff::sim
