#include "streaming_extras.hpp"

#include "anisotropy.hpp"

namespace ff {

// [choose]
std::optional<uint32_t> choose_transfer_family(const std::vector<QueueFamily>& families) {
    // Families for compute or for video can copy too, but have other work to do.
    constexpr VkQueueFlags harmless = VK_QUEUE_SPARSE_BINDING_BIT | VK_QUEUE_PROTECTED_BIT;
    for (uint32_t index = 0; index < families.size(); ++index) {
        if ((families[index].flags & ~harmless) == VK_QUEUE_TRANSFER_BIT) {
            return index;
        }
    }
    return std::nullopt;
}
// [end]

Extras streaming_extras(const Gpu& gpu) {
    return {
        .features = anisotropy_if_offered(gpu.features),
        .vulkan12 = {.timelineSemaphore = VK_TRUE}, // Every GPU with Vulkan 1.2 has them.
        .family = choose_transfer_family(gpu.families),
    };
}

} // namespace ff
