#include "texture.hpp"

#include "commands.hpp"
#include "upload.hpp"

namespace ff {

ImageRecipe texture_recipe(VkExtent2D extent) {
    return {
        .extent = extent,
        .format = VK_FORMAT_R8G8B8A8_SRGB, // Every GPU can sample and filter this.
        .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT,
    };
}

void record_texture_copy(VkCommandBuffer commands, VkBuffer staging, VkDeviceSize offset,
                         VkImage image, VkExtent2D extent) {
    image_barrier(commands, image, never_used, transfer_target);

    const VkBufferImageCopy region{
        .bufferOffset = offset,
        .bufferRowLength = 0, // No gaps between the rows.
        .imageSubresource = {.aspectMask = VK_IMAGE_ASPECT_COLOR_BIT, .layerCount = 1},
        .imageExtent = {extent.width, extent.height, 1},
    };
    vkCmdCopyBufferToImage(commands, staging, image, transfer_target.layout, 1, &region);
}

Image upload_texture(const Device& device, const Pixels& pixels) {
    const Buffer staging = stage(device, std::as_bytes(std::span{pixels.rgba}));
    Image image{device, texture_recipe(pixels.extent)};

    const Owned<VkCommandPool> pool = create_pool(device);
    VkCommandBuffer commands = allocate_commands(device, pool.handle());
    begin_commands(commands);
    record_texture_copy(commands, staging.handle(), 0, image.handle(), pixels.extent);
    image_barrier(commands, image.handle(), transfer_target, sampled);
    submit_and_wait(device, commands);
    return image;
}

} // namespace ff
