#pragma once

#include "gltf_limits.hpp"
#include "report.hpp"

namespace ff::gltf {

// Where a value is: a key, or a place in a list, within its parent.
struct Place {
    const Place* parent = nullptr;
    std::string_view key{};
    uint64_t index = 0;
    uint64_t depth = 0;

    // Such as "nodes[3].mesh".
    std::string name() const {
        if (depth <= 1) {
            return printable(key);
        }
        return parent->name() + (key.empty() ? fmt::format("[{}]", index) : '.' + printable(key));
    }
};

} // namespace ff::gltf
