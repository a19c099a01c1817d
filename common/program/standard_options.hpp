#pragma once

#include "options.hpp"

#include <span>

namespace ff {

struct StandardOption {
    int from_chapter;
    Option option;
};

// The options that fill the members of Options. A program gets them from run_chapter by a chapter's
// number, whichever libraries it links, so they live here. The list is closed: a chapter declares
// any other option in its own folder.
std::span<const StandardOption> standard_options();

} // namespace ff
