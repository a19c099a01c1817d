#include "validation_log.hpp"

#include "report.hpp"

#include <atomic>

namespace ff {
namespace {

std::atomic<int> error_count = 0;
thread_local ExtentComplaint* holder = nullptr;

// The same rule, before and after it was renumbered.
bool is_about_extent(std::string_view id) {
    return id == "VUID-VkSwapchainCreateInfoKHR-imageExtent-01274" ||
           id == "VUID-VkSwapchainCreateInfoKHR-pNext-07781";
}

} // namespace

void log_validation_error(std::string_view id, std::string_view message) {
    if (holder != nullptr && is_about_extent(id)) {
        holder->id_ = id;
        holder->message_ = message;
        return;
    }
    ++error_count;
    // The ID is what people search for, and only some layers lead with it.
    problem("validation error", fmt::format("{}\n{}", id, message));
}

int validation_error_count() {
    return error_count;
}

ExtentComplaint::ExtentComplaint() {
    holder = this;
}

ExtentComplaint::~ExtentComplaint() {
    holder = nullptr;
    if (made()) {
        log_validation_error(id_, message_);
    }
}

void ExtentComplaint::excuse() {
    problem("note", fmt::format("the window changed size while its swapchain was being created, "
                                "which is harmless ({})",
                                id_));
    message_.clear();
}

} // namespace ff
