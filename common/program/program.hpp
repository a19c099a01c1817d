#pragma once

#include "options.hpp"

namespace ff {

// Reads the standard options that `chapter` offers and those in `more`, calls `run`, and turns what
// happens into an exit status: 0 done, 1 failed, 2 wrong usage, 3 validation reported an error,
// 130 Ctrl-C.
int run_chapter(int chapter, int argc, const char* const* argv, void (*run)(const Options&),
                const OptionList& more = {});

// Whether Ctrl-C has been pressed since run_chapter began.
bool interrupted();

} // namespace ff
