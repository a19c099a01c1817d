#include "image.hpp"

#include "buffer.hpp"
#include "check.hpp"

namespace ff {

bool supports(const Gpu& gpu, VkFormat format, VkFormatFeatureFlags features) {
    VkFormatProperties properties{};
    vkGetPhysicalDeviceFormatProperties(gpu.handle, format, &properties);
    return (properties.optimalTilingFeatures & features) == features;
}

Owned<VkImage> create_image(const Device& device, const ImageRecipe& recipe) {
    const VkImageCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = recipe.cube ? VkImageCreateFlags{VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT} : 0,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = recipe.format,
        .extent = {recipe.extent.width, recipe.extent.height, 1},
        .mipLevels = recipe.levels,
        .arrayLayers = recipe.cube ? 6U : 1U,
        .samples = recipe.samples,
        .tiling = VK_IMAGE_TILING_OPTIMAL, // The GPU arranges the pixels as it likes.
        .usage = recipe.usage,
        .sharingMode = VK_SHARING_MODE_EXCLUSIVE,
        .initialLayout = VK_IMAGE_LAYOUT_UNDEFINED,
    };
    VkImage image = VK_NULL_HANDLE;
    FF_CHECK(vkCreateImage(device.handle(), &info, nullptr, &image));
    return {device.handle(), image, vkDestroyImage};
}

Owned<VkDeviceMemory> allocate_memory(const Device& device, VkMemoryRequirements requirements,
                                      VkMemoryPropertyFlags properties) {
    const VkMemoryAllocateInfo info{
        .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
        .allocationSize = requirements.size,
        .memoryTypeIndex =
            choose_memory_type(device.gpu().memory, requirements.memoryTypeBits, properties),
    };
    VkDeviceMemory memory = VK_NULL_HANDLE;
    FF_CHECK(vkAllocateMemory(device.handle(), &info, nullptr, &memory));
    return {device.handle(), memory, vkFreeMemory};
}

Owned<VkImageView> create_image_view(const Device& device, VkImage image,
                                     const ImageRecipe& recipe) {
    const VkImageViewCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = image,
        .viewType = recipe.cube ? VK_IMAGE_VIEW_TYPE_CUBE : VK_IMAGE_VIEW_TYPE_2D,
        .format = recipe.format,
        .subresourceRange{.aspectMask = recipe.aspect,
                          .baseMipLevel = recipe.first_level,
                          .levelCount = recipe.levels,
                          .layerCount = recipe.cube ? 6U : 1U},
    };
    VkImageView view = VK_NULL_HANDLE;
    FF_CHECK(vkCreateImageView(device.handle(), &info, nullptr, &view));
    return {device.handle(), view, vkDestroyImageView};
}

Image::Image(const Device& device, const ImageRecipe& recipe, VkMemoryPropertyFlags properties)
    : recipe_{recipe}, image_{create_image(device, recipe)} {
    VkMemoryRequirements requirements{};
    vkGetImageMemoryRequirements(device.handle(), handle(), &requirements);
    memory_ = allocate_memory(device, requirements, properties);
    FF_CHECK(vkBindImageMemory(device.handle(), handle(), memory_.handle(), 0));
    view_ = create_image_view(device, handle(), recipe);
}

} // namespace ff
