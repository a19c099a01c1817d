#include "timelines.hpp"

#include "../faults.hpp"

namespace ff::sim {
namespace {

using Timelines = std::map<VkSemaphore, std::map<uint64_t, uint64_t>>; // Submissions, by value.

struct Newest {
    uint64_t submission;
    uint64_t frame;
    int polls;
};
using NewestByQueue = std::map<VkQueue, Newest>;

bool is_too_recent(uint64_t submission) {
    constexpr int patience = 8; // For a program that does nothing but poll.
    for (auto& [queue, newest] : global<NewestByQueue>()) {
        if (newest.submission == submission) {
            return ++newest.polls < patience && frames_presented() <= newest.frame + 1;
        }
    }
    return false;
}

} // namespace

void note_semaphore(VkDevice /*device*/, const VkSemaphoreCreateInfo* info,
                    const VkAllocationCallbacks* /*allocator*/, const VkSemaphore* semaphore) {
    const auto* type = find_in_chain<VkSemaphoreTypeCreateInfo>(
        info->pNext, VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO);
    global<Timelines>().erase(*semaphore);
    if (type != nullptr && type->semaphoreType == VK_SEMAPHORE_TYPE_TIMELINE) {
        global<Timelines>()[*semaphore] = {{type->initialValue, 0}};
        log_line("used", "timeline-semaphore"); // Older validation misjudges them.
    }
}

bool note_signal(VkSemaphore semaphore, uint64_t value, uint64_t submission) {
    constexpr size_t values_to_remember = 1000;
    auto* timeline = known(global<Timelines>(), semaphore);
    if (timeline != nullptr) {
        (*timeline)[value] = submission;
        if (timeline->size() > values_to_remember) {
            timeline->erase(timeline->begin());
        }
    }
    return timeline != nullptr;
}

uint64_t signaller_of(const SemaphoreValue& wait) {
    const auto* timeline = known(global<Timelines>(), wait.semaphore);
    return timeline && wait.value <= timeline->rbegin()->first
               ? timeline->lower_bound(wait.value)->second
               : 0;
}

bool waits_for_the_future(const Batch& batch) {
    return std::any_of(batch.waits.begin(), batch.waits.end(), [](const SemaphoreValue& wait) {
        const auto* timeline = known(global<Timelines>(), wait.semaphore);
        return timeline != nullptr && wait.value > timeline->rbegin()->first;
    });
}

Signal admit_to_poll(VkSemaphore semaphore) {
    const auto* timeline = known(global<Timelines>(), semaphore);
    if (timeline == nullptr) {
        return {UINT64_MAX, 0};
    }
    const auto last = timeline->rbegin();
    if (timeline->size() > 1 && is_too_recent(last->second)) {
        return {std::next(last)->first, std::next(last)->second};
    }
    return {UINT64_MAX, last->second}; // Another process may have signalled more.
}

void note_newest(VkQueue queue, uint64_t submission) {
    global<NewestByQueue>()[queue] = {submission, frames_presented()};
}

void no_longer_newest(uint64_t submission) {
    std::erase_if(global<NewestByQueue>(),
                  [=](const auto& entry) { return entry.second.submission == submission; });
}

void nothing_is_new() {
    global<NewestByQueue>().clear();
}

} // namespace ff::sim
