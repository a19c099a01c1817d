#include "gpu_clock.hpp"

#include "enumerate.hpp"

namespace ff {

GpuClock graphics_clock(const Device& device) {
    const auto families = FF_LIST(VkQueueFamilyProperties, vkGetPhysicalDeviceQueueFamilyProperties,
                                  device.gpu().handle);
    return {
        .bits = families[device.families().graphics].timestampValidBits,
        .period = device.gpu().properties.limits.timestampPeriod,
    };
}

double milliseconds(GpuClock clock, uint64_t from, uint64_t to) {
    uint64_t ticks = to - from;
    if (clock.bits < 64) {
        ticks %= uint64_t{1} << clock.bits; // Right even if the counter went back to 0 in between.
    }
    const double nanoseconds = static_cast<double>(ticks) * clock.period;
    return nanoseconds / 1e6;
}

} // namespace ff
