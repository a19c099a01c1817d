#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ff {

std::string lower_case(std::string_view text);

// The value of a text that is nothing but digits.
std::optional<unsigned long long> whole_number(std::string_view text, int base = 10);

} // namespace ff
