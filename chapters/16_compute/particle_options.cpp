#include "particle_options.hpp"

#include "camera_options.hpp"
#include "error.hpp"
#include "report.hpp"
#include "sample_options.hpp"
#include "text.hpp"

namespace ff {

OptionList particle_options() {
    OptionList list = camera_options();
    list.push_back(samples_option());
    list.push_back({"particles", "N", "How many particles to move and draw (default: 5000)",
                    [](std::string_view, Options& options) { wanted_particles(options); }});
    return list;
}

uint32_t wanted_particles(const Options& options) {
    constexpr uint32_t most = 30'000'000; // They fit 1 GiB, and a GPU need allow no larger buffer.
    const std::string text = options.value_of("particles").value_or("5000");
    const auto count = whole_number(text).value_or(0);
    if (count < 1 || count > most) {
        throw UsageError{
            fmt::format("--particles takes a whole number from 1 to {}, not '{}'", most, text)};
    }
    return static_cast<uint32_t>(count);
}

} // namespace ff
