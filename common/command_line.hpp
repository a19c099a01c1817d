#pragma once

#include "options.hpp"

namespace ff {

// Reads the options that `chapter` offers, or throws a UsageError. Returns nothing when printing
// was all there was to do, as for --help.
std::optional<Options> read_command_line(int chapter, int argc, const char* const* argv);

} // namespace ff
