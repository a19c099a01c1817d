#pragma once

#include "device.hpp"

#include <mutex>

namespace ff {

// Gives the GPU work beside the frame loop's, and learns from a timeline semaphore when it is done.
// Submissions are numbered, and each signals its number. It is for one thread at a time.
class Timeline {
public:
    // Whoever uses any of the device's queues must hold `queue_lock`.
    Timeline(const Device& device, std::mutex& queue_lock);

    // Returns when the queue of `family` has carried out what `record` records.
    void run(uint32_t family, const std::function<void(VkCommandBuffer)>& record);

    // Returns when the GPU has finished every frame that was submitted before the call.
    void wait_for_frames();

private:
    void submit(uint32_t family, VkCommandBuffer commands);
    void wait();

    const Device& device_;
    std::mutex& queue_lock_;
    Owned<VkSemaphore> semaphore_;
    uint64_t submitted_ = 0;
    uint64_t finished_ = 0;
};

} // namespace ff
