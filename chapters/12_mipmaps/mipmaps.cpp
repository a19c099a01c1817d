#include "mipmaps.hpp"

#include "commands.hpp"
#include "texture.hpp"
#include "upload.hpp"

#include <algorithm>

namespace ff {
namespace {

VkOffset3D far_corner(VkExtent2D extent) {
    return {static_cast<int32_t>(extent.width), static_cast<int32_t>(extent.height), 1};
}

constexpr ImageUse transfer_source{
    .stages = VK_PIPELINE_STAGE_2_TRANSFER_BIT,
    .access = VK_ACCESS_2_TRANSFER_READ_BIT,
    .layout = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
};

// Shrinks all of `level`, which has this extent, into the level after it.
void blit_down(VkCommandBuffer commands, VkImage image, uint32_t level, VkExtent2D extent) {
    const VkImageBlit blit{
        // An aspect, a level, a first layer and a count of layers. Then two opposite corners.
        .srcSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, level, 0, 1},
        .srcOffsets = {{0, 0, 0}, far_corner(extent)},
        .dstSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, level + 1, 0, 1},
        .dstOffsets = {{0, 0, 0}, far_corner(next_level(extent))},
    };
    vkCmdBlitImage(commands, image, transfer_source.layout, image, transfer_target.layout, 1, &blit,
                   VK_FILTER_LINEAR);
}

} // namespace

VkExtent2D next_level(VkExtent2D extent) {
    return {std::max(extent.width / 2, 1U), std::max(extent.height / 2, 1U)};
}

uint32_t level_count(VkExtent2D extent) {
    uint32_t levels = 1;
    while (extent.width > 1 || extent.height > 1) {
        extent = next_level(extent);
        ++levels;
    }
    return levels;
}

ImageRecipe mipmapped_recipe(VkExtent2D extent) {
    ImageRecipe recipe = texture_recipe(extent);
    recipe.levels = level_count(extent);
    recipe.usage |=
        VK_IMAGE_USAGE_TRANSFER_SRC_BIT; // The GPU will read one level to make the next.
    return recipe;
}

void record_mipmaps(VkCommandBuffer commands, VkImage image, VkExtent2D extent) {
    const uint32_t levels = level_count(extent);
    for (uint32_t level = 0; level < levels; ++level) {
        // This level has just been written, by the copy or by the last blit.
        image_barrier(commands, image, transfer_target, transfer_source,
                      {.first_level = level, .levels = 1});
        if (level + 1 < levels) {
            blit_down(commands, image, level, extent);
            extent = next_level(extent);
        }
    }
    image_barrier(commands, image, transfer_source, sampled); // All the levels at once.
}

Image upload_mipmapped(const Device& device, const Pixels& pixels) {
    const Buffer staging = stage(device, std::as_bytes(std::span{pixels.rgba}));
    Image image{device, mipmapped_recipe(pixels.extent)};

    const Owned<VkCommandPool> pool = create_pool(device);
    VkCommandBuffer commands = allocate_commands(device, pool.handle());
    begin_commands(commands);
    record_texture_copy(commands, staging.handle(), 0, image.handle(), pixels.extent);
    record_mipmaps(commands, image.handle(), pixels.extent);
    submit_and_wait(device, commands);
    return image;
}

} // namespace ff
