#pragma once

#include <vulkan/vulkan.h>

namespace ff {

// The family that has copied into a buffer or an image, and the one that will use it.
struct Handover {
    uint32_t from;
    uint32_t to;
};

// A change of owner is one barrier, recorded twice: `from` releases, and then `to` acquires. If
// they are one family, the release records nothing and the acquire is an ordinary barrier.
enum class Half { release, acquire };

// Afterwards anything may use the buffer.
void hand_over(VkCommandBuffer commands, VkBuffer buffer, Handover families, Half half);

// The image is as `transfer_target`, before and afterwards.
void hand_over_image(VkCommandBuffer commands, VkImage image, Handover families, Half half);

} // namespace ff
