// Uses one queue on two threads, to show that ThreadSanitizer can tell when that is done wrongly.
#include "program.hpp"
#include "streaming_extras.hpp"
#include "timeline.hpp"

#include <atomic>
#include <thread>

void run(const ff::Options& options) {
    const ff::Context context{options, ff::streaming_extras};
    std::mutex queue_lock;
    std::mutex another_lock;
    ff::Timeline first{context.device(), queue_lock};
    ff::Timeline second{context.device(),
                        options.value_of("two-locks") ? another_lock : queue_lock};

    // Being relaxed, this keeps the uses apart for the driver and orders nothing for the sanitizer.
    std::atomic<bool> first_is_done = false;
    const std::jthread thread{[&] {
        while (!first_is_done.load(std::memory_order_relaxed)) {
            std::this_thread::yield();
        }
        second.wait_for_frames();
    }};
    first.wait_for_frames();
    first_is_done.store(true, std::memory_order_relaxed);
}

int main(int argc, char** argv) {
    return ff::run_chapter(19, argc, argv, run, {{"two-locks", nullptr, "Share no lock"}});
}
