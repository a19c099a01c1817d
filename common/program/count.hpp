#pragma once

#include <cstdint>

namespace ff {

// Vulkan counts in uint32_t, and containers in size_t.
template <typename Container>
constexpr uint32_t count_of(const Container& container) {
    return static_cast<uint32_t>(container.size());
}

} // namespace ff
