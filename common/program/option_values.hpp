#pragma once

#include "options.hpp"

#include <string_view>

namespace ff {

// Each takes a value as people type it, or throws a UsageError that says what its option accepts.
uint64_t parse_frames(std::string_view text);
VkExtent2D parse_size(std::string_view text);
Validation parse_validation(std::string_view text);
VkPresentModeKHR parse_present_mode(std::string_view text);
uint32_t parse_color(std::string_view text);
std::string parse_screenshot(std::string_view text);

} // namespace ff
