#include "faults.hpp"

#include "threads.hpp"

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <thread>

namespace ff::sim {
namespace {

constexpr uint64_t never = UINT64_MAX;

struct Script {
    const Machine* machine = nullptr;
    std::vector<Fault> faults;
    std::string moved_call;
    uint64_t calls_to_spare = 0; // Before the first fault strikes.
    uint64_t milliseconds = 500;
    uint64_t lag = 100; // In milliseconds: enough for one frame's difference to be seen.
    uint64_t frames = 0;
    uint64_t stop_after = never;
    std::FILE* log = nullptr;
};

// Leaves `number` alone if the variable is not set.
bool read_number(const char* name, uint64_t& number) {
    const char* text = std::getenv(name);
    if (text == nullptr) {
        return true;
    }
    const std::string_view digits = text;
    if (digits.empty() || digits.find_first_not_of("0123456789") != digits.npos) {
        tell(std::string{name} + " must be a whole number, not '" + text + "'");
        return false;
    }
    number = std::strtoull(text, nullptr, 10);
    return true;
}

bool read_settings(Script& script) {
    Fault unused;
    Fault& first = script.faults.empty() ? unused : script.faults.front();
    if (const char* call = std::getenv("FF_SIMULATE_CALL")) {
        first.call = script.moved_call = call;
    }
    if (const char* path = std::getenv("FF_SIMULATE_LOG")) {
        script.log = std::fopen(path, "a");
        if (script.log == nullptr) {
            tell(std::string{"cannot write to FF_SIMULATE_LOG, which is "} + path);
            return false;
        }
    }
    return read_number("FF_SIMULATE_FRAME", first.frame) &&
           read_number("FF_SIMULATE_SPARE", script.calls_to_spare) &&
           read_number("FF_SIMULATE_MILLISECONDS", script.milliseconds) &&
           read_number("FF_SIMULATE_LAG", script.lag) &&
           read_number("FF_SIMULATE_STOP", script.stop_after);
}

const char* result_name(VkResult result) {
    switch (result) {
    case VK_SUBOPTIMAL_KHR:
        return "VK_SUBOPTIMAL_KHR";
    case VK_ERROR_OUT_OF_DATE_KHR:
        return "VK_ERROR_OUT_OF_DATE_KHR";
    case VK_ERROR_SURFACE_LOST_KHR:
        return "VK_ERROR_SURFACE_LOST_KHR";
    case VK_ERROR_DEVICE_LOST:
        return "VK_ERROR_DEVICE_LOST";
    case VK_ERROR_OUT_OF_DEVICE_MEMORY:
        return "VK_ERROR_OUT_OF_DEVICE_MEMORY";
    default:
        return "an error";
    }
}

// Returns what happened, in words.
const char* happen(Event event) {
    Window& window = global<Window>();
    switch (event) {
    case Event::minimise:
    case Event::flatten:
        window.no_area = event;
        window.no_area_until = 0;
        return event == Event::minimise ? "the window is minimised" : "the window has no height";
    case Event::hide:
        window.hidden_seconds = event_seconds();
        return "the window is hidden";
    case Event::drag:
        window.dragged = true;
        return "the window's edge is being dragged";
    case Event::change_monitor:
        window.traits = &machine().next_monitor;
        return "the window moves to another monitor";
    case Event::stay_suboptimal:
        window.always_suboptimal = true;
        return "every swapchain is suboptimal from now on";
    default:
        return "";
    }
}

} // namespace

bool load_machine() {
    const Lock lock;
    Script& script = global<Script>();
    if (script.machine != nullptr) {
        return true;
    }
    const char* name = std::getenv("FF_SIMULATE");
    const Machine* found = find_machine(name ? name : "");
    if (found == nullptr) {
        tell("FF_SIMULATE names no machine; start the program through ff-simulate");
        return false;
    }
    script.faults = found->faults;
    if (!read_settings(script)) {
        return false;
    }
    script.machine = found;
    global<Window>().traits = &found->surface;
    return true;
}

const Machine& machine() {
    return *global<Script>().machine;
}

void tell(const std::string& text) {
    std::fprintf(stderr, "simulator: %s\n", text.c_str());
    std::fflush(stderr);
}

void log_line(std::string_view kind, std::string_view detail) {
    if (std::FILE* log = global<Script>().log) {
        std::fprintf(log, "%s\n", std::string{kind}.append(" ").append(detail).c_str());
        std::fflush(log); // The next call may be the one that crashes.
    }
}

VkResult fault(const char* call) {
    const Lock lock;
    log_line("call", call);
    note_call();
    Script& script = global<Script>();
    for (Fault& due : script.faults) {
        if (script.frames < due.frame || !std::string_view{call}.starts_with(due.call)) {
            continue;
        }
        if (&due == &script.faults.front() && script.calls_to_spare > 0) {
            --script.calls_to_spare;
            continue;
        }
        due.frame = due.every > 0 ? script.frames + due.every : never;
        log_line("fault", call);
        tell(due.event != Event::none ? happen(due.event)
                                      : std::string{call} + " returns " + result_name(due.result));
        return due.result;
    }
    return VK_SUCCESS;
}

VkResult fault(const char* call, VkSurfaceKHR surface) {
    const Lock lock;
    VkSurfaceKHR& lost = global<Window>().lost;
    const VkResult result = fault(call);
    if (result == VK_ERROR_SURFACE_LOST_KHR) {
        lost = surface;
    }
    return surface == lost && lost != VK_NULL_HANDLE ? VK_ERROR_SURFACE_LOST_KHR : result;
}

VkResult fault(const char* call, Device& device) {
    const Lock lock;
    const VkResult result = fault(call);
    device.lost = device.lost || result == VK_ERROR_DEVICE_LOST;
    return result;
}

VkResult fault(const char* call, Device& device, VkSurfaceKHR surface) {
    const Lock lock;
    const VkResult result = fault(call, surface);
    device.lost = device.lost || result == VK_ERROR_DEVICE_LOST;
    return device.lost ? VK_ERROR_DEVICE_LOST : result;
}

void count_frame() {
    Script& script = global<Script>();
    log_line("frame");
    if (++script.frames == script.stop_after) {
        log_line("stop");
        std::_Exit(0); // A program that knows nothing of us has no other way to be asked.
    }
    if (machine().gpu.lags) {
        sleep_for(static_cast<double>(script.lag) / 1000);
    }
}

uint64_t frames_presented() {
    return global<Script>().frames;
}

std::string photograph_due() {
    const uint64_t frame = global<Script>().frames + 1;
    const bool due = frame == 6 || frame == 12 || frame == 30 || watches_loading();
    const char* folder = due ? std::getenv("FF_SIMULATE_PICTURES") : nullptr;
    return folder ? std::string{folder} + "/" + std::to_string(frame) + ".raw" : "";
}

double event_seconds() {
    return static_cast<double>(global<Script>().milliseconds) / 1000;
}

double seconds_now() {
    const auto now = std::chrono::steady_clock::now().time_since_epoch();
    return std::chrono::duration<double>{now}.count();
}

void sleep_for(double seconds) {
    std::this_thread::sleep_for(std::chrono::duration<double>{seconds});
}

} // namespace ff::sim
