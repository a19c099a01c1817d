#include "program.hpp"

#include "command_line.hpp"
#include "error.hpp"
#include "png_file.hpp"
#include "report.hpp"
#include "simulate.hpp"
#include "unasked_layers.hpp"
#include "validation_log.hpp"

#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <ctime>

#ifndef _WIN32
#include <fcntl.h>
#include <unistd.h>
#endif

namespace ff {
namespace {

enum Status { done = 0, failed = 1, wrong_usage = 2, validation_error = 3, ctrl_c = 130 };

std::atomic<std::time_t> first_ctrl_c = 0; // When it was pressed, or 0.

// A program that is stuck cannot say so itself.
void explain_any_wait() {
#ifdef _WIN32 // The handler has a thread of its own here, and may print.
    std::fputs("note: stopping. If it is stuck, press Ctrl-C again in two seconds.\n", stderr);
#else
    std::signal(SIGALRM, [](int) {
        constexpr std::string_view note =
            "note: the program is still inside a call. A hidden window can hold up presenting, so "
            "show it; a fence may never be signalled. Press Ctrl-C again to end at once.\n";
        [[maybe_unused]] const auto written = write(STDERR_FILENO, note.data(), note.size());
    });
    alarm(2);
#endif
}

// A signal handler may do almost nothing, so the event loop does the stopping.
void on_ctrl_c(int signal) {
    std::signal(signal, on_ctrl_c); // Windows resets the handler each time.
    const std::time_t now = std::time(nullptr);
    if (first_ctrl_c == 0) {
        first_ctrl_c = now;
        explain_any_wait();
    } else if (now - first_ctrl_c >= 2) {
        std::_Exit(ctrl_c); // The loop has had its chance: it is stuck.
    }
}

// Were stdout closed, the connection to the display would take its number, and get our reports.
void fill_closed_streams() {
#ifndef _WIN32
    int lowest_free = 0;
    do {
        lowest_free = open("/dev/null", O_RDWR);
    } while (lowest_free >= 0 && lowest_free <= STDERR_FILENO);
    if (lowest_free >= 0) {
        close(lowest_free);
    }
#endif
}

Status attempt(int chapter, int argc, const char* const* argv, void (*run)(const Options&),
               const OptionList& more) {
    try {
        const std::optional<Options> options = read_command_line(chapter, argc, argv, more);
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
    } catch (const VulkanError& error) {
        problem("error", error.what());
        if (validation_error_count() == 0) { // Otherwise the note follows their count.
            note_unasked_layers();
        }
        return failed;
    } catch (const std::exception& error) {
        problem("error", error.what());
        return failed;
    }
}

} // namespace

int run_chapter(int chapter, int argc, const char* const* argv, void (*run)(const Options&),
                const OptionList& more) {
    fill_closed_streams();
    std::signal(SIGINT, on_ctrl_c);
    const Status status = attempt(chapter, argc, argv, run, more);
#ifndef _WIN32
    if (interrupted()) {
        alarm(0); // It was not stuck.
    }
#endif

    // By now everything has been destroyed, so mistakes in teardown count too.
    if (const int errors = validation_error_count(); errors > 0) {
        problem("error", fmt::format("validation reported {} error{}; start with the first", errors,
                                     errors == 1 ? "" : "s"));
        note_unasked_layers();
        return validation_error;
    }
    return status;
}

bool interrupted() {
    return first_ctrl_c != 0;
}

} // namespace ff
