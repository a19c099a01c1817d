#pragma once

#include "options.hpp"

namespace ff {

// The camera's options, --samples and --particles.
OptionList particle_options();

// What --particles asks for, or the default. Throws a UsageError if it is out of range.
uint32_t wanted_particles(const Options& options);

} // namespace ff
