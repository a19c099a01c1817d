#pragma once

#include <string>

namespace ff {

// Describes every machine that --simulate knows.
void print_machines();

// Throws a UsageError, with all the names, unless `name` is one of them.
void require_machine(const std::string& name);

// Has the loader put the simulator under this program. Call it before any use of Vulkan or GLFW.
void simulate(const std::string& name, bool with_validation);

} // namespace ff
