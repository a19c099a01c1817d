#pragma once

// Before fmt 11, fmt::format lives in the much lighter core.h.
#if __has_include(<fmt/base.h>)
#include <fmt/format.h>
#else
#include <fmt/core.h>
#endif

#include <string>
#include <string_view>
#include <vector>

namespace ff {

// Reports go to stdout.
void heading(std::string_view title);
void line(std::string_view text);
void row(std::string_view label, std::string_view value);          // Long values wrap.
void unbroken_row(std::string_view label, std::string_view value); // For a path, to be copied.

// Problems go to stderr, as "kind: text".
void problem(std::string_view kind, std::string_view text);

// "a, b, c", or "none".
std::string join(const std::vector<std::string>& words, std::string_view separator = ", ");

} // namespace ff
