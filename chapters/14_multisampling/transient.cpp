#include "transient.hpp"

#include <algorithm>

namespace ff {

VkMemoryPropertyFlags transient_memory(const Gpu& gpu, uint32_t allowed) {
    // On a Mac, lazy memory is never backed, not even when a frame has so many triangles that the
    // GPU must put its attachments aside part way through. The device is then lost.
    constexpr uint32_t apple = 0x106B;
    if (gpu.properties.vendorID == apple ||
        std::count(gpu.extensions.begin(), gpu.extensions.end(), "VK_KHR_portability_subset") > 0) {
        return VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
    }
    constexpr VkMemoryPropertyFlags lazy =
        VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT | VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT;
    for (uint32_t type = 0; type < gpu.memory.memoryTypeCount; ++type) {
        const bool is_allowed = (allowed & (1U << type)) != 0;
        if (is_allowed && (gpu.memory.memoryTypes[type].propertyFlags & lazy) == lazy) {
            return lazy;
        }
    }
    return VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
}

Image make_transient(const Device& device, ImageRecipe recipe) {
    recipe.usage |= VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;

    // Images of one recipe allow the same memory types, and one with no memory costs little.
    const Owned<VkImage> twin = create_image(device, recipe);
    VkMemoryRequirements requirements{};
    vkGetImageMemoryRequirements(device.handle(), twin.handle(), &requirements);
    return {device, recipe, transient_memory(device.gpu(), requirements.memoryTypeBits)};
}

} // namespace ff
