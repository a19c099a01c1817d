#include "simulate.hpp"

#include "error.hpp"

namespace ff {

void print_machines() {
    require_machine("list");
}

void require_machine(const std::string&) {
    throw UsageError{"--simulate: this build has no simulator"};
}

void simulate(const std::string& machine, bool) {
    require_machine(machine);
}

} // namespace ff
