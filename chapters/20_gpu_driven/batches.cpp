#include "batches.hpp"

#include <algorithm>

namespace ff {

BatchPlan plan_batches(std::span<const Draw> parts, std::span<const Material> materials,
                       BatchRules rules) {
    // gl_InstanceIndex is an int, and must count every copy of every part in a batch.
    const uint32_t longest = std::min(rules.draws_at_once, INT32_MAX / rules.copies);
    const auto blends = [&](const Draw& part) {
        return materials[part.material].alpha_mode == AlphaMode::blend;
    };
    const auto alike = [&](const Draw& one, const Draw& next) {
        const Material& before = materials[one.material];
        const Material& after = materials[next.material];
        return !blends(one) && !blends(next) && one.mirrored == next.mirrored &&
               before.two_sided == after.two_sided &&
               (rules.bindless || before.texture == after.texture);
    };

    BatchPlan plan;
    for (uint32_t number = 0; number < parts.size(); ++number) {
        const Draw& part = parts[number];
        std::vector<Batch>& batches = blends(part) ? plan.blended : plan.solid;
        if (number > 0 && alike(parts[number - 1], part) && batches.back().parts < longest) {
            ++batches.back().parts;
        } else {
            batches.push_back({.first_part = number});
        }
        plan.draws.push_back({
            .indexCount = part.index_count,
            .firstIndex = part.first_index,
            .vertexOffset = part.first_vertex,
            .firstInstance = (number - batches.back().first_part) * rules.copies,
        });
    }
    return plan;
}

} // namespace ff
