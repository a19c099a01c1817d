#include "images.hpp"
#include "allocator.hpp"

Image create_image(const ImageRecipe& recipe, Cleanup& owner) {
    const VkImageCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = recipe.cube ? VkImageCreateFlags{VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT} : 0,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = recipe.format,
        .extent = {recipe.extent.width, recipe.extent.height, 1},
        .mipLevels = recipe.levels,
        .arrayLayers = recipe.cube ? 6U : 1U,
        .samples = recipe.samples,
        .tiling = VK_IMAGE_TILING_OPTIMAL,
        .usage = recipe.usage,
        .initialLayout = VK_IMAGE_LAYOUT_UNDEFINED,
    };
    const VmaAllocationCreateInfo wanted{.usage = VMA_MEMORY_USAGE_AUTO};
    Image image;
    VmaAllocation piece = VK_NULL_HANDLE;
    check(vmaCreateImage(allocator, &info, &wanted, &image.handle, &piece, nullptr),
          "creating an image");
    owner.push_back([=] { vmaDestroyImage(allocator, image.handle, piece); });
    image.view = create_view(image.handle, recipe, owner);
    return image;
}

VkImageView create_view(VkImage image, const ImageRecipe& recipe, Cleanup& owner) {
    const VkImageViewCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = image,
        .viewType = recipe.cube ? VK_IMAGE_VIEW_TYPE_CUBE : VK_IMAGE_VIEW_TYPE_2D,
        .format = recipe.format,
        .subresourceRange = recipe.range,
    };
    VkImageView view = VK_NULL_HANDLE;
    check(vkCreateImageView(device, &info, nullptr, &view), "creating a view");
    owner.push_back([=] { vkDestroyImageView(device, view, nullptr); });
    return view;
}
