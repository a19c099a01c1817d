#pragma once

#include "options.hpp"

namespace ff {

// --samples alone, and after chapter 13's options.
Option samples_option();
OptionList multisample_options();

// What --samples asks for, or 4. Throws a UsageError unless it is from 1 to 64.
uint32_t wanted_samples(const Options& options);

} // namespace ff
