#include "progress.hpp"

#include "report.hpp"

#include <chrono>

namespace ff {
namespace {

double seconds_now() {
    const auto now = std::chrono::steady_clock::now().time_since_epoch();
    return std::chrono::duration<double>(now).count();
}

} // namespace

Progress::Progress(std::string subject, std::function<void()> checkpoint)
    : subject_{std::move(subject)}, checkpoint_{std::move(checkpoint)}, last_said_{seconds_now()} {}

void Progress::show(std::string_view step, size_t done, size_t total) {
    if (checkpoint_) {
        checkpoint_();
    }
    if (seconds_now() - last_said_ >= 1) {
        say(fmt::format("{}, {}%", step, total == 0 ? 0 : 100 * done / total));
    }
}

void Progress::say(std::string_view step) {
    problem("loading", fmt::format("{}: {}", subject_, step));
    last_said_ = seconds_now();
}

} // namespace ff
