#include "gpu_choice.hpp"

#include "gpu_details.hpp"
#include "report.hpp"
#include "text.hpp"

#include <set>

namespace ff {

// [choose-families]
std::optional<QueueFamilies> choose_families(const std::vector<QueueFamily>& families) {
    std::optional<uint32_t> graphics;
    std::optional<uint32_t> present;
    for (uint32_t index = 0; index < families.size(); ++index) {
        const bool draws = (families[index].flags & VK_QUEUE_GRAPHICS_BIT) != 0;
        const bool presents = families[index].can_present;
        if (draws && presents) {
            return QueueFamilies{index, index}; // Best: images never change hands.
        }
        if (draws && !graphics) {
            graphics = index;
        }
        if (presents && !present) {
            present = index;
        }
    }
    if (graphics && present) {
        return QueueFamilies{*graphics, *present};
    }
    return std::nullopt;
}
// [end]

namespace {

// [missing]
std::vector<std::string> missing_from(const Gpu& gpu, const Needs& needs) {
    std::set<std::string> missing{needs.extensions.begin(), needs.extensions.end()};
    for (const std::string& feature : feature_names(needs.features)) {
        missing.insert(feature);
    }
    for (const std::string& extension : gpu.extensions) {
        missing.erase(extension);
    }
    for (const std::string& feature : feature_names(gpu.features)) {
        missing.erase(feature);
    }
    return {missing.begin(), missing.end()};
}
// [end]

const char* missing_family(const Gpu& gpu) {
    for (const QueueFamily& family : gpu.families) {
        if (family.can_present) {
            return "no queue family can draw";
        }
    }
    return "no queue family can present to this window";
}

// [objection]
std::string objection_to(const Gpu& gpu, const Needs& needs) {
    std::vector<std::string> reasons;
    if (!choose_families(gpu.families)) {
        reasons.emplace_back(missing_family(gpu));
    }
    if (const std::vector<std::string> missing = missing_from(gpu, needs); !missing.empty()) {
        reasons.push_back("lacks " + join(missing));
    }
    if (!reasons.empty()) {
        return join(reasons, "; ");
    }

    // Only now: a test may ask about the surface, which is forbidden if the GPU cannot present.
    for (const auto& test : needs.tests) {
        if (std::string reason = test(gpu); !reason.empty()) {
            return reason;
        }
    }
    return "";
}

// [rank]
int rank(const Gpu& gpu) {
    switch (gpu.properties.deviceType) {
    case VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU:
        return 3;
    case VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU:
        return 2;
    case VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU:
        return 1;
    default:
        return 0; // Software is slow, but it beats not running.
    }
}
// [end]

bool is_wanted(size_t index, const Gpu& gpu, const std::string& wanted) {
    // "1" is an index, but "4070" is part of a name.
    if (const auto number = whole_number(wanted); number && wanted.size() <= 2) {
        return *number == index;
    }
    return lower_case(gpu.properties.deviceName).find(lower_case(wanted)) != std::string::npos;
}

} // namespace

// [choose]
GpuChoice choose_gpu(const std::vector<Gpu>& gpus, const Needs& needs, const std::string& wanted) {
    std::vector<Candidate> candidates;
    std::optional<size_t> best;
    for (size_t index = 0; index < gpus.size(); ++index) {
        const Gpu& gpu = gpus[index];
        const std::string objection =
            is_wanted(index, gpu, wanted) ? objection_to(gpu, needs) : "not named by --gpu";
        if (objection.empty() && (!best || rank(gpu) > rank(gpus[*best]))) {
            best = index;
        }
        candidates.push_back({gpu, objection});
    }
    if (!best) {
        throw no_usable_gpu(candidates, wanted);
    }
    return {candidates, *best, choose_families(gpus[*best].families).value(), needs};
}
// [end]

} // namespace ff
