#include "program.hpp"

#include "command_line.hpp"
#include "error.hpp"
#include "png_file.hpp"
#include "report.hpp"
#include "simulate.hpp"
#include "validation_log.hpp"

#include <atomic>
#include <csignal>

namespace ff {
namespace {

enum Status { done = 0, failed = 1, wrong_usage = 2, validation_error = 3, ctrl_c = 130 };

std::atomic<bool> ctrl_c_pressed = false;

// A signal handler may do almost nothing, so the event loop does the stopping.
void on_ctrl_c(int signal) {
    std::signal(signal, on_ctrl_c); // Windows resets the handler each time.
    ctrl_c_pressed = true;
}

Status attempt(int chapter, int argc, const char* const* argv, void (*run)(const Options&)) {
    try {
        const std::optional<Options> options = read_command_line(chapter, argc, argv);
        if (!options) {
            return done;
        }
        if (!options->screenshot.empty()) {
            require_writable(options->screenshot); // Better now than after an hour of frames.
        }
        if (!options->simulate.empty()) {
            simulate(options->simulate, options->instance.validation != Validation::off);
        }
        run(*options);
        return interrupted() ? ctrl_c : done;
    } catch (const UsageError& error) {
        problem("error", fmt::format("{}\n--help lists this chapter's options.", error.what()));
        return wrong_usage;
    } catch (const std::exception& error) {
        problem("error", error.what());
        return failed;
    }
}

} // namespace

int run_chapter(int chapter, int argc, const char* const* argv, void (*run)(const Options&)) {
    std::signal(SIGINT, on_ctrl_c);
    const Status status = attempt(chapter, argc, argv, run);

    // By now everything has been destroyed, so mistakes in teardown count too.
    if (const int errors = validation_error_count(); errors > 0) {
        problem("error", fmt::format("validation reported {} error{}; start with the first", errors,
                                     errors == 1 ? "" : "s"));
        return validation_error;
    }
    return status;
}

bool interrupted() {
    return ctrl_c_pressed;
}

} // namespace ff
