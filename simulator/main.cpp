// ff-simulate: runs any Vulkan program on a simulated machine.
#include "launch.hpp"
#include "system.hpp"

#include <cctype>
#include <cstdio>
#include <stdexcept>

namespace {

constexpr const char* usage =
    "Usage: ff-simulate MACHINE -- PROGRAM [ARGUMENTS]  Run a Vulkan program on that machine\n"
    "       ff-simulate list                            Describe the machines\n";

// What ff-check needs to know about each machine.
void print_table() {
    constexpr const char* verdicts[]{"must-run", "may-stop", "may-sleep"};
    for (const ff::sim::Machine& machine : ff::sim::machines()) {
        std::printf("%s %s %s %s\n", machine.name, verdicts[static_cast<int>(machine.verdict)],
                    machine.lesson, machine.summary);
    }
}

int refuse(const std::string& problem) {
    std::fprintf(stderr, "error: %s\n%s", problem.c_str(), usage);
    return 2;
}

} // namespace

int main(int argc, char** argv) try {
    std::string name = argc > 1 ? argv[1] : "";
    for (char& letter : name) {
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    }
    if (name == "--help" || name == "-h") {
        std::fputs(usage, stdout);
        return 0;
    }
    if (name == "list") {
        std::puts(ff::sim::machine_list().c_str());
        return 0;
    }
    if (name == "--table") {
        print_table();
        return 0;
    }

    const ff::sim::Machine* machine = ff::sim::find_machine(name);
    if (machine == nullptr) {
        const bool is_missing = name.empty() || name == "--";
        return refuse(is_missing ? "name a machine" : ff::sim::unknown_machine(name));
    }
    const int first = argc > 2 && argv[2] == std::string_view{"--"} ? 3 : 2;
    if (first >= argc) {
        return refuse("name a program to run");
    }

    // Even unasked: if the program switched validation on by itself, it would land beneath us.
    if (!ff::sim::enter(*machine, true)) {
        std::fputs("warning: the validation layer is not installed, so most mistakes will go "
                   "unreported\n",
                   stderr);
    }
    std::fprintf(stderr, "simulator: playing %s. %s.\n", machine->name, machine->summary);
    return ff::sim::run_program(argv, first);
} catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
}
