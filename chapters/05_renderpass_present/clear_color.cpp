#include "clear_color.hpp"

#include "swapchain_plan.hpp"

#include <glm/common.hpp>
#include <glm/gtc/color_space.hpp>

namespace ff {
namespace {

glm::vec3 unpack(uint32_t rgb) {
    return glm::vec3(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF) / 255.0F;
}

} // namespace

// [clear-color]
VkClearColorValue clear_color(std::optional<uint32_t> rgb, double seconds, VkFormat format) {
    const auto blend = static_cast<float>(0.5 - 0.5 * std::cos(seconds / 2)); // 0 to 1 and back.
    glm::vec3 color = rgb ? unpack(*rgb) : glm::mix(unpack(0x1F4E9E), unpack(0x7A2E6E), blend);

    if (encodes_srgb(format)) {
        color = glm::convertSRGBToLinear(color); // The GPU will encode it again.
    }
    return {.float32 = {color.r, color.g, color.b, 1.0F}};
}
// [end]

} // namespace ff
