// Putting the simulator under a program: what `--simulate` and ff-simulate have in common.
#pragma once

#include "machines.hpp"

#include <string>

namespace ff::sim {

std::string machine_list();                         // A line for each, with its summary.
std::string unknown_machine(std::string_view name); // A complaint that gives all the names.

// Sets the environment variables that make the loader use the layer, in this process and those
// that it starts. Validation goes above the layer, if it is wanted and installed; the result says
// whether it did. Throws a std::runtime_error, with cause and remedy, if the layer is not found.
bool enter(const Machine& machine, bool with_validation);

} // namespace ff::sim
