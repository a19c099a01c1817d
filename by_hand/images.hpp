#pragma once

#include "commands.hpp"

struct ImageRecipe {
    VkExtent2D extent;
    VkFormat format;
    VkImageUsageFlags usage;
    VkImageSubresourceRange range = whole_image;
    uint32_t levels = 1;
    VkSampleCountFlagBits samples = VK_SAMPLE_COUNT_1_BIT;
    bool cube = false; // Six square layers.
};

struct Image {
    VkImage handle = VK_NULL_HANDLE;
    VkImageView view = VK_NULL_HANDLE;
};

Image create_image(const ImageRecipe& recipe, Cleanup& owner);
VkImageView create_view(VkImage image, const ImageRecipe& recipe, Cleanup& owner);
