#include "simulate.hpp"

#include "error.hpp"
#include "launch.hpp"
#include "report.hpp"

namespace ff {

void print_machines() {
    line(sim::machine_list());
}

void require_machine(const std::string& name) {
    if (sim::find_machine(name) == nullptr) {
        throw UsageError{"--simulate: " + sim::unknown_machine(name)};
    }
}

void simulate(const std::string& name, bool with_validation) {
    require_machine(name);
    const sim::Machine& machine = *sim::find_machine(name);
    sim::enter(machine, with_validation);
    heading("Simulated machine, not your own");
    row(machine.name, machine.summary);
}

} // namespace ff
