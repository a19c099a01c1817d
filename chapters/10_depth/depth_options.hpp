#pragma once

#include "options.hpp"

#include <span>

namespace ff {

// What --show accepts. A view's number, which the shader gets, is its place in the list.
inline constexpr const char* depth_views[]{"lit", "depth"};

// The camera's options, and --show.
OptionList depth_options();

// The number of the view that --show names, or 0. Throws a UsageError if it is not in `views`.
uint32_t chosen_view(const Options& options, std::span<const char* const> views);

// The same for any option that takes one of a few words.
uint32_t chosen_word(const Options& options, std::string_view name,
                     std::span<const char* const> words);

} // namespace ff
