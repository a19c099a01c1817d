#pragma once

#include <string>
#include <string_view>

namespace ff {

// Prints a validation error and counts it towards the exit status. Safe on any thread.
void log_validation_error(std::string_view id, std::string_view message);
int validation_error_count();

// An X11 window can change size between a query of its surface and the creation of a swapchain,
// which no program can prevent. While one of these lives, this thread's complaint about the
// extent is held back. It is logged at the end unless excuse() was called.
class ExtentComplaint {
public:
    ExtentComplaint();
    ~ExtentComplaint();
    ExtentComplaint(const ExtentComplaint&) = delete;
    ExtentComplaint& operator=(const ExtentComplaint&) = delete;

    bool made() const { return !message_.empty(); }
    void excuse();

private:
    friend void log_validation_error(std::string_view id, std::string_view message);

    std::string id_;
    std::string message_;
};

} // namespace ff
