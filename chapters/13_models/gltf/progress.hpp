#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace ff {

// Tells of a long load, on stderr. It is silent for the first second, so most loads print nothing.
class Progress {
public:
    explicit Progress(std::string subject);

    // Call it as often as you like: it prints a line a second.
    void show(std::string_view step, size_t done, size_t total);

    // Prints at once, before a long step that cannot be interrupted.
    void say(std::string_view step);

private:
    std::string subject_;
    double last_said_;
};

} // namespace ff
