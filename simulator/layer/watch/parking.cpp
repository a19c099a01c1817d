#include "parking.hpp"

#include "../faults.hpp"
#include "progress.hpp"
#include "timelines.hpp"

namespace ff::sim {
namespace {

struct Parked {
    VkQueue queue;
    Batch batch;
    VkFence fence;
};
using Park = std::vector<Parked>; // In the order of submission.

bool has_parked(const void* queue_or_device) {
    const Lock lock;
    const Park& park = global<Park>();
    return !device_of(queue_or_device).lost &&
           std::any_of(park.begin(), park.end(), [=](const Parked& parked) {
               return queue_or_device == parked.queue ||
                      queue_or_device == device_of(parked.queue).handle;
           });
}

} // namespace

VkResult submit_work(VkQueue queue, const std::vector<Batch>& batches, VkFence fence) {
    for (const Batch& batch : batches) {
        // With one family, only the CPU or another process can send the signal.
        const bool one_queue = machine().gpu.families.size() == 1;
        if (!batch.can_be_kept || (one_queue && waits_for_the_future(batch))) {
            lose_track();
        }
        global<Park>().push_back(
            {queue, batch, &batch == &batches.back() ? fence : VK_NULL_HANDLE});
        TRY(run_what_is_ready());
    }
    return VK_SUCCESS;
}

VkResult run_what_is_ready() {
    Park& parked = global<Park>();
    std::set<VkQueue> blocked;
    for (auto at = parked.begin(); at != parked.end();) {
        if (blocked.contains(at->queue) || (waits_for_the_future(at->batch) && !has_lost_track())) {
            blocked.insert(at++->queue);
            continue;
        }
        const Parked next = std::move(*at);
        parked.erase(at);
        TRY(run_batch(next.queue, next.batch, next.fence));
        blocked.clear();
        at = parked.begin();
    }
    return VK_SUCCESS;
}

void forget_parked(VkDevice device) {
    std::erase_if(global<Park>(),
                  [=](const Parked& parked) { return device_of(parked.queue).handle == device; });
}

void wait_while_parked(const void* queue_or_device) {
    while (has_parked(queue_or_device)) {
        sleep_for(0.001);
    }
}

} // namespace ff::sim
