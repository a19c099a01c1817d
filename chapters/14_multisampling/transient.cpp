#include "transient.hpp"

namespace ff {

// [transient]
VkMemoryPropertyFlags transient_memory(const VkPhysicalDeviceMemoryProperties& memory,
                                       uint32_t allowed) {
    constexpr VkMemoryPropertyFlags lazy =
        VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT | VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT;
    for (uint32_t type = 0; type < memory.memoryTypeCount; ++type) {
        const bool is_allowed = (allowed & (1U << type)) != 0;
        if (is_allowed && (memory.memoryTypes[type].propertyFlags & lazy) == lazy) {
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
    return {device, recipe, transient_memory(device.gpu().memory, requirements.memoryTypeBits)};
}
// [end]

} // namespace ff
