#include "threads.hpp"

#include "faults.hpp"

#include <cstdlib>
#include <thread>

namespace ff::sim {
namespace {

constexpr double moment = 0.02; // In seconds.

struct Threads {
    std::thread::id main;
    uint64_t other_calls;
    uint64_t next_trial; // The frame from which a loader may be held up.
};

uint64_t other_calls_now() {
    const Lock lock;
    return global<Threads>().other_calls;
}

uint64_t frames_now() {
    const Lock lock;
    return frames_presented();
}

// Says whether this is the time to hold the thread up. There is only one such time.
bool begin_trial() {
    const Lock lock;
    Threads& threads = global<Threads>();
    if (threads.main == std::thread::id{} || threads.main == std::this_thread::get_id()) {
        return false;
    }
    log_line("copy", "by-another-thread");
    if (frames_presented() < threads.next_trial) {
        return false;
    }
    threads.next_trial = UINT64_MAX;
    return true;
}

} // namespace

bool watches_loading() {
    static const bool watches = std::getenv("FF_SIMULATE_LOADING") != nullptr;
    return watches;
}

void note_main_thread() {
    global<Threads>().main = std::this_thread::get_id();
}

void note_call() {
    Threads& threads = global<Threads>();
    threads.other_calls += threads.main == std::this_thread::get_id() ? 0 : 1;
}

void hold_up_loader() {
    if (!watches_loading() || !begin_trial()) {
        return;
    }
    // The time for which the main thread is drawing does not count, since it then has the Lock.
    constexpr int patience = 100;
    constexpr uint64_t enough_frames = 3;
    const uint64_t first = frames_now();
    for (int waits = 0; waits < patience && frames_now() < first + enough_frames; ++waits) {
        const uint64_t before = frames_now();
        sleep_for(moment);
        waits = frames_now() == before ? waits : 0;
    }
    const Lock lock;
    if (frames_presented() == 0) {
        global<Threads>().next_trial = 1; // It is right to wait for the first scene.
    } else {
        log_line("frames", frames_presented() < first + enough_frames ? "stalled" : "went-on");
    }
}

void give_way_to_loader() {
    constexpr int most_moments = 25;
    for (int moments = 0; watches_loading() && moments < most_moments; ++moments) {
        const uint64_t before = other_calls_now();
        sleep_for(moment);
        if (other_calls_now() == before) {
            return;
        }
    }
}

} // namespace ff::sim
