#pragma once

#include <vulkan/vulkan.h>

#include <optional>

namespace ff {

// The value that makes an image of this format show `rgb` (0xRRGGBB, in sRGB) or, without one, a
// slow blend that starts from blue.
VkClearColorValue clear_color(std::optional<uint32_t> rgb, double seconds, VkFormat format);

} // namespace ff
