#include "textures.hpp"
#include "buffers.hpp"
#include "descriptors.hpp"
#include "options.hpp"
#include "targets.hpp"

const Use untouched{VK_PIPELINE_STAGE_2_NONE, VK_ACCESS_2_NONE, VK_IMAGE_LAYOUT_UNDEFINED};
const Use copying_to{VK_PIPELINE_STAGE_2_TRANSFER_BIT, VK_ACCESS_2_TRANSFER_WRITE_BIT,
                     VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL};
const Use copying_from{VK_PIPELINE_STAGE_2_TRANSFER_BIT, VK_ACCESS_2_TRANSFER_READ_BIT,
                       VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL};

uint32_t level_count(VkExtent2D size) {
    uint32_t levels = 1;
    for (uint32_t side = std::max(size.width, size.height); side > 1; side /= 2) {
        ++levels;
    }
    return levels;
}

VkOffset3D far_corner(VkExtent2D size, uint32_t level) {
    return {static_cast<int32_t>(std::max(size.width >> level, 1U)),
            static_cast<int32_t>(std::max(size.height >> level, 1U)), 1};
}

// Shrinks all of this level into the next.
void blit_down(VkCommandBuffer commands, VkImage image, VkExtent2D size, uint32_t level) {
    const VkImageBlit blit{
        // An aspect, a level, a first layer and a count of layers. Then two opposite corners.
        .srcSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, level, 0, 1},
        .srcOffsets = {{0, 0, 0}, far_corner(size, level)},
        .dstSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, level + 1, 0, 1},
        .dstOffsets = {{0, 0, 0}, far_corner(size, level + 1)},
    };
    vkCmdBlitImage(commands, image, copying_from.layout, image, copying_to.layout, 1, &blit,
                   VK_FILTER_LINEAR);
}

void record_mipmaps(VkCommandBuffer commands, VkImage image, VkExtent2D size) {
    const uint32_t levels = level_count(size);
    for (uint32_t level = 0; level < levels; ++level) {
        VkImageSubresourceRange just_written = whole_image; // By the copy, or by the last blit.
        just_written.baseMipLevel = level;
        just_written.levelCount = 1;
        transition(commands, image, copying_to, copying_from, just_written);
        if (level + 1 < levels) {
            blit_down(commands, image, size, level);
        }
    }
    transition(commands, image, copying_from, reading); // All the levels at once.
}

Image upload_pixels(const Pixels& pixels, Cleanup& owner) {
    const uint32_t limit = gpu_limits().maxImageDimension2D;
    if (std::max(pixels.extent.width, pixels.extent.height) > limit) {
        fail("a picture is too large for this GPU. Scale it to " + std::to_string(limit) + ".");
    }
    const ImageRecipe recipe{
        .extent = pixels.extent,
        .format = pixels.format,
        .usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
                 VK_IMAGE_USAGE_SAMPLED_BIT,
        .levels = level_count(pixels.extent),
    };
    const Image image = create_image(recipe, owner);
    Cleanup when_done;
    const Buffer staging = create_host_buffer(pixels.rgba.data(), pixels.rgba.size(),
                                              VK_BUFFER_USAGE_TRANSFER_SRC_BIT, when_done);
    const VkBufferImageCopy everything{
        .imageSubresource = {.aspectMask = VK_IMAGE_ASPECT_COLOR_BIT, .layerCount = 1},
        .imageExtent = {pixels.extent.width, pixels.extent.height, 1},
    };

    VkCommandBuffer commands = begin_once(transfer_lane);
    transition(commands, image.handle, untouched, copying_to);
    vkCmdCopyBufferToImage(commands, staging.handle, image.handle, copying_to.layout, 1,
                           &everything);
    commands = hand_over_image(commands, image.handle, copying_to, copying_to);
    record_mipmaps(commands, image.handle, pixels.extent); // Only a graphics queue can blit.
    submit_and_wait(graphics_lane, commands);
    clean_up(when_done);
    std::cout << "Uploaded a picture of " << pixels.extent.width << 'x' << pixels.extent.height
              << '\n';
    return image;
}

// What was asked for, or as much of it as this GPU can give. 1 is none.
float choose_anisotropy() {
    const float wanted = std::strtof(options.at("--anisotropy").c_str(), nullptr);
    const bool enabled = optional_features().samplerAnisotropy == VK_TRUE;
    return enabled && wanted > 1 ? std::min(wanted, gpu_limits().maxSamplerAnisotropy) : 1;
}

VkSampler create_sampler(VkFilter filter, VkSamplerAddressMode across, VkSamplerAddressMode down,
                         Cleanup& owner) {
    const float anisotropy = choose_anisotropy();
    const VkSamplerCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .magFilter = filter,
        .minFilter = VK_FILTER_LINEAR,
        .mipmapMode = VK_SAMPLER_MIPMAP_MODE_LINEAR, // Blend the two nearest levels.
        .addressModeU = across,
        .addressModeV = down,
        .anisotropyEnable = anisotropy > 1,
        .maxAnisotropy = anisotropy,
        .maxLod = VK_LOD_CLAMP_NONE,
    };
    VkSampler sampler = VK_NULL_HANDLE;
    check(vkCreateSampler(device, &info, nullptr, &sampler), "creating a sampler");
    owner.push_back([=] { vkDestroySampler(device, sampler, nullptr); });
    return sampler;
}

VkDescriptorSetLayout texture_layout = VK_NULL_HANDLE;

void create_texture_layout() {
    texture_layout = create_set_layout(VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
                                       VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_COMPUTE_BIT);
}
