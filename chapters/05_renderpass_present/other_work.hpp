#pragma once

#include <functional>
#include <mutex>

namespace ff {

// What the frame loop must know of a program in which another thread has work for the GPU too.
struct OtherWork {
    std::mutex& queue_lock;           // Whoever uses any of the device's queues holds this.
    std::function<bool()> unfinished; // While it says so, frames do not count towards --frames.
};

} // namespace ff
