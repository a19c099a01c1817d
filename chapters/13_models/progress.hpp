#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace ff {

// Tells of a long load, on stderr. It is silent for the first second, so most loads print nothing.
class Progress {
public:
    // Each call of show() also calls `checkpoint`, if there is one.
    explicit Progress(std::string subject, std::function<void()> checkpoint = {});

    // Call it as often as you like: it prints a line a second.
    void show(std::string_view step, size_t done, size_t total);

    // Prints at once, before a long step that cannot be interrupted.
    void say(std::string_view step);

private:
    std::string subject_;
    std::function<void()> checkpoint_;
    double last_said_;
};

} // namespace ff
