#pragma once

#include "options.hpp"

namespace ff {

// Reads the standard options of `chapter` and those in `more`, or throws a UsageError. Returns
// nothing when printing was all there was to do, as for --help.
std::optional<Options> read_command_line(int chapter, int argc, const char* const* argv,
                                         const OptionList& more = {});

} // namespace ff
