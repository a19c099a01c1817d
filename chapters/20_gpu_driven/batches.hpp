#pragma once

#include "scene.hpp"

#include <span>

namespace ff {

// Neighbouring parts that need no command between them, and so can share one indirect call.
struct Batch {
    uint32_t first_part = 0;
    uint32_t parts = 1;
};

struct BatchRules {
    uint32_t copies = 1;
    uint32_t draws_at_once = 1; // What the GPU takes in one call.
    bool bindless = false;      // Otherwise, a change of textures needs a command.
};

struct BatchPlan {
    std::vector<Batch> solid;   // In the file's order.
    std::vector<Batch> blended; // Of one part each, since their order changes as the eye moves.
    std::vector<VkDrawIndexedIndirectCommand> draws; // One for each part, with no instances yet.
};

BatchPlan plan_batches(std::span<const Draw> parts, std::span<const Material> materials,
                       BatchRules rules);

} // namespace ff
