#pragma once

#include "options.hpp"

#include <string_view>
#include <vector>

namespace ff {

// [plan]
// What to ask for: everything here has been checked against what the machine offers.
struct InstancePlan {
    uint32_t api_version = VK_API_VERSION_1_0;
    std::vector<const char*> layers;
    std::vector<const char*> extensions;

    bool enables(std::string_view extension) const;
};
// [end]

// Throws an Error if a required extension is missing.
InstancePlan plan_instance(const std::vector<const char*>& required, Validation validation);

} // namespace ff
