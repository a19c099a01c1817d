#include "timing.hpp"
#include "frames.hpp"

constexpr uint32_t most_marks = 8;

struct Timer {
    VkQueryPool queries = VK_NULL_HANDLE;
    std::vector<const char*> marks;
};
double recording_seconds = 0;
Timer timers[frames_in_flight];
uint32_t clock_bits = 0; // None, if this queue has no clock.

void create_timers() {
    uint32_t count = 0;
    vkGetPhysicalDeviceQueueFamilyProperties(gpu, &count, nullptr);
    std::vector<VkQueueFamilyProperties> families(count);
    vkGetPhysicalDeviceQueueFamilyProperties(gpu, &count, families.data());
    clock_bits = families[family].timestampValidBits;
    if (clock_bits == 0) {
        std::cout << "This queue has no timestamps\n";
        return;
    }
    const VkQueryPoolCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO,
        .queryType = VK_QUERY_TYPE_TIMESTAMP,
        .queryCount = most_marks,
    };
    for (Timer& timer : timers) {
        check(vkCreateQueryPool(device, &info, nullptr, &timer.queries), "creating a query pool");
        at_exit.push_back([&timer] { vkDestroyQueryPool(device, timer.queries, nullptr); });
    }
}

void print_times(const Timer& timer) {
    uint64_t ticks[most_marks]{};
    const auto count = static_cast<uint32_t>(timer.marks.size());
    check(vkGetQueryPoolResults(device, timer.queries, 0, count, sizeof ticks, ticks,
                                sizeof ticks[0], VK_QUERY_RESULT_64_BIT | VK_QUERY_RESULT_WAIT_BIT),
          "reading timestamps");
    const uint64_t valid = UINT64_MAX >> (64 - clock_bits); // The clock wraps round.
    const double nanoseconds_a_tick = gpu_limits().timestampPeriod;
    for (uint32_t mark = 1; mark < count; ++mark) {
        const auto taken = static_cast<double>((ticks[mark] - ticks[mark - 1]) & valid);
        std::cout << timer.marks[mark] << ' ' << taken * nanoseconds_a_tick / 1e6 << " ms  ";
    }
    std::cout << "recording " << 1000 * recording_seconds << " ms\n";
}

void mark_time(VkCommandBuffer commands, const char* just_done) {
    Timer& timer = timers[slot_index()];
    if (clock_bits != 0) {
        vkCmdWriteTimestamp2(commands, VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT, timer.queries,
                             static_cast<uint32_t>(timer.marks.size()));
        timer.marks.push_back(just_done);
    }
}

void start_timing(VkCommandBuffer commands) {
    if (clock_bits == 0) {
        return;
    }
    // This slot has been waited for, so the frame that last used it is done.
    Timer& timer = timers[slot_index()];
    static double next_print = 0;
    if (!timer.marks.empty() && glfwGetTime() >= next_print) {
        print_times(timer);
        next_print = glfwGetTime() + 1;
    }
    timer.marks.clear();
    vkCmdResetQueryPool(commands, timer.queries, 0, most_marks);
    mark_time(commands, "start");
}
