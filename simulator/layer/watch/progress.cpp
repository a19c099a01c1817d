// Each submission is run to its end at once, so that any other change to memory is the CPU's. It is
// *in flight* all the same, until the program has waited for it. A lagging GPU starts only then.
#include "progress.hpp"

#include "../faults.hpp"
#include "ordering.hpp"
#include "parking.hpp"
#include "timelines.hpp"

#include <deque>

namespace ff::sim {
namespace {

struct Held {
    uint64_t submission; // The last at the time.
    Device* device;
    std::function<VkResult()> work;
};

struct Progress {
    uint64_t submitted; // Submissions are numbered from 1.
    uint64_t finished;  // As far as the program knows.
    std::deque<Held> held;
    int waiting_threads;
    bool lost_track; // The program has a way of waiting that we cannot follow.

    // The submission whose end each of these gives away.
    std::map<VkFence, uint64_t> fences;
    std::map<std::pair<VkQueryPool, uint32_t>, uint64_t> queries;
};

Progress& progress() {
    return global<Progress>();
}

void finish(uint64_t submission) {
    catch_up(submission);
    look_for_overwrites(progress().submitted, progress().finished);
    progress().finished = std::max(progress().finished, submission);
    no_longer_newest(submission);
}

constexpr auto catches_up = [](auto...) { catch_up(); };

constexpr auto finish_all = [](auto...) {
    finish(progress().submitted);
    nothing_is_new();
};

void learn_from_fences(VkDevice /*device*/, uint32_t count, const VkFence* fences,
                       VkBool32 /*all*/ = VK_TRUE, uint64_t /*timeout*/ = 0) {
    for (VkFence fence : std::span{fences, count}) {
        finish(progress().fences[fence]);
    }
}

void learn_from_timelines(VkDevice /*device*/, const VkSemaphoreWaitInfo* info, uint64_t timeout) {
    for (uint32_t index = 0; index < info->semaphoreCount; ++index) {
        const uint64_t submission = signaller_of({info->pSemaphores[index], info->pValues[index]});
        finish(submission);
        if (timeout > 0) {
            log_line("awaited", "timeline:" + std::to_string(submission));
        }
    }
}

constexpr auto learn_from_queries = [](auto, VkQueryPool pool, uint32_t first, uint32_t count,
                                       auto...) {
    const auto& queries = progress().queries;
    for (auto at = queries.lower_bound({pool, first});
         at != queries.lower_bound({pool, first + count}); ++at) {
        finish(at->second);
    }
};

template <typename Learn, typename Function, typename... Arguments>
VkResult call_and_learn(Learn learn, Function function, Arguments... arguments) {
    const auto count_and_learn = [&](int change) {
        const Lock lock;
        progress().waiting_threads += change;
        learn(arguments...);
    };
    count_and_learn(+1);
    const VkResult result = function(arguments...); // Another thread may submit meanwhile.
    count_and_learn(-1);
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL poll_timeline(VkDevice device, VkSemaphore semaphore,
                                             uint64_t* value) {
    const Lock lock;
    [[maybe_unused]] static const bool logged =
        (log_line("used", "vkGetSemaphoreCounterValue"), true);
    const Signal admitted = admit_to_poll(semaphore);
    finish(admitted.submission);
    TRY(INNER(device, vkGetSemaphoreCounterValue)(device, semaphore, value));
    *value = std::min(*value, admitted.value);
    return VK_SUCCESS;
}

VKAPI_ATTR VkResult VKAPI_CALL signal_timeline(VkDevice device, const VkSemaphoreSignalInfo* info) {
    const Lock lock;
    TRY(INNER(device, vkSignalSemaphore)(device, info));
    note_signal(info->semaphore, info->value, 0);
    return run_what_is_ready();
}

void forget_device(VkDevice device, const VkAllocationCallbacks* /*allocator*/) {
    finish_all();
    forget_parked(device);
}

constexpr auto shared_with_others = [](auto...) {
    lose_track();
    run_what_is_ready(); // A failure will show at the next call.
};

} // namespace

VkResult run_batch(VkQueue queue, const Batch& batch, VkFence fence) {
    Device& device = device_of(queue);
    look_for_overwrites(progress().submitted, progress().finished);
    Playing playing{device.gpu, progress().submitted + 1, family_of(queue), !progress().lost_track};
    for (const SemaphoreValue& wait : batch.waits) {
        order_wait(wait.semaphore);
        no_longer_newest(signaller_of(wait));
    }
    for (VkCommandBuffer commands : batch.commands) {
        for (const Step& step : recording_of(commands).steps) {
            step(playing);
        }
    }
    for (const auto& [semaphore, value] : batch.signals) {
        order_signal(semaphore);
        if (note_signal(semaphore, value, playing.serial)) {
            log_line("submitted", "timeline:" + std::to_string(playing.serial));
        }
    }
    progress().submitted = playing.serial;
    note_newest(queue, playing.serial);
    fence_follows(fence, playing.serial);
    for (const auto& query : playing.queries) {
        progress().queries[query] = playing.serial;
    }

    if (progress().lost_track) {
        finish_all();
        return batch.send(device, fence);
    }
    return in_its_turn(device, [=, &device] {
        look_for_overwrites(progress().submitted, progress().finished);
        TRY(batch.send(device, fence));
        TRY(NEXT(device.handle, vkQueueWaitIdle)(device.real_queue));
        accept_gpu_writes();
        playing.check_results();
        return VK_SUCCESS;
    });
}

void lose_track() {
    finish_all();
    if (!std::exchange(progress().lost_track, true)) {
        log_line("lost", "track");
    }
}

bool has_lost_track() {
    return progress().lost_track;
}

VkResult in_its_turn(Device& device, std::function<VkResult()> work) {
    if (machine().gpu.lags && progress().waiting_threads == 0 && !progress().lost_track) {
        progress().held.push_back({progress().submitted, &device, std::move(work)});
        return VK_SUCCESS;
    }
    catch_up();
    return work();
}

void catch_up(uint64_t submission) {
    std::deque<Held>& held = progress().held;
    while (!held.empty() && held.front().submission <= submission) {
        const Held next = std::move(held.front());
        held.pop_front();
        next.device->lost = next.work() < VK_SUCCESS || next.device->lost;
    }
}

uint64_t last_submission() {
    return progress().submitted;
}

uint64_t last_finished() {
    return progress().finished;
}

void fence_follows(VkFence fence, uint64_t submission) {
    progress().fences[fence] = submission;
}

// A call that tells the program how far the GPU has got.
#define AWAITS(function, ...)                                                                      \
    HOOK_AS(#function, static_cast<PFN_##function>([](auto first, auto... others) {                \
                return call_and_learn(__VA_ARGS__, INNER(first, function), first, others...);      \
            }))

#define AWAITS_IDLE(function)                                                                      \
    HOOK_AS(#function, static_cast<PFN_##function>([](auto handle) {                               \
                wait_while_parked(handle);                                                         \
                return call_and_learn(finish_all, INNER(handle, function), handle);                \
            }))

Hooks progress_watchers() {
    return {AWAITS(vkWaitForFences, learn_from_fences),
            AWAITS(vkGetFenceStatus,
                   [](VkDevice device, VkFence fence) { learn_from_fences(device, 1, &fence); }),
            AWAITS(vkWaitSemaphores, learn_from_timelines),
            AWAITS(vkGetQueryPoolResults, learn_from_queries), AWAITS(vkGetEventStatus, finish_all),
            AWAITS_IDLE(vkQueueWaitIdle), AWAITS_IDLE(vkDeviceWaitIdle),
            HOOK_AS("vkGetSemaphoreCounterValue", poll_timeline),
            HOOK_AS("vkSignalSemaphore", signal_timeline),
            BEFORE(vkGetFenceFdKHR, shared_with_others),
            BEFORE(vkGetSemaphoreFdKHR, shared_with_others),
            BEFORE(vkImportSemaphoreFdKHR, shared_with_others),
            ON_SUCCESS(vkCreateSemaphore, note_semaphore),
            // A present may still need these.
            BEFORE(vkDestroySemaphore, catches_up), BEFORE(vkCreateSwapchainKHR, catches_up),
            BEFORE(vkDestroySwapchainKHR, catches_up), BEFORE(vkDestroyDevice, forget_device)};
}

} // namespace ff::sim
