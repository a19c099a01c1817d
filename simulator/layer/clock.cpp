// Timestamps in ticks of the machine's length, so that ticks times the period is still true time.
#include "faults.hpp"
#include "gpus.hpp"

#include <cstring>

namespace ff::sim {
namespace {

struct TimestampPools : std::map<VkQueryPool, bool> {};

VKAPI_ATTR VkResult VKAPI_CALL CreateQueryPool(VkDevice device, const VkQueryPoolCreateInfo* info,
                                               const VkAllocationCallbacks* allocator,
                                               VkQueryPool* pool) {
    const Lock lock;
    TRY(fault("vkCreateQueryPool", device_of(device)));
    TRY(NEXT(device, vkCreateQueryPool)(device, info, allocator, pool));
    global<TimestampPools>()[*pool] = info->queryType == VK_QUERY_TYPE_TIMESTAMP;
    return VK_SUCCESS;
}

bool is_rescaled(VkQueryPool pool) {
    const Lock lock;
    return machine().gpu.timestamp_period != 0 && global<TimestampPools>()[pool];
}

void store(char* place, uint64_t value, size_t size) {
    const auto low_half = static_cast<uint32_t>(value);
    std::memcpy(place, size == sizeof value ? static_cast<const void*>(&value) : &low_half, size);
}

VKAPI_ATTR VkResult VKAPI_CALL GetQueryPoolResults(VkDevice device, VkQueryPool pool,
                                                   uint32_t first, uint32_t count, size_t size,
                                                   void* data, VkDeviceSize stride,
                                                   VkQueryResultFlags flags) {
    [[maybe_unused]] static const bool logged = (log_line("used", "vkGetQueryPoolResults"), true);
    const auto get = NEXT(device, vkGetQueryPoolResults);
    if (!is_rescaled(pool)) {
        return get(device, pool, first, count, size, data, stride, flags);
    }
    VkPhysicalDevice gpu = device_of(device).gpu;
    VkPhysicalDeviceProperties actual{};
    NEXT(gpu, vkGetPhysicalDeviceProperties)(real(gpu), &actual);
    const long double scale = actual.limits.timestampPeriod / machine().gpu.timestamp_period;

    // Always fetched in full, since half a timestamp cannot be scaled.
    const size_t width = (flags & VK_QUERY_RESULT_64_BIT) != 0 ? 8 : 4;
    VkResult result = VK_SUCCESS;
    for (uint32_t index = 0; index < count; ++index) {
        uint64_t ticks = 0;
        const VkResult state =
            get(device, pool, first + index, 1, sizeof ticks, &ticks, sizeof ticks,
                (flags & VK_QUERY_RESULT_WAIT_BIT) | VK_QUERY_RESULT_64_BIT);
        TRY(state);
        char* place = static_cast<char*>(data) + index * stride;
        if (state == VK_SUCCESS) {
            store(place, static_cast<uint64_t>(static_cast<long double>(ticks) * scale), width);
        } else {
            result = state;
        }
        if ((flags & VK_QUERY_RESULT_WITH_AVAILABILITY_BIT) != 0) {
            store(place + width, state == VK_SUCCESS ? 1 : 0, width);
        }
    }
    return result;
}

} // namespace

Hooks clock_hooks() {
    return {HOOK(CreateQueryPool), HOOK(GetQueryPoolResults)};
}

} // namespace ff::sim
