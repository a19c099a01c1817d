#pragma once

#include "device.hpp"

namespace ff {

struct ImageRecipe {
    VkExtent2D extent{};
    VkFormat format = VK_FORMAT_UNDEFINED;
    VkImageUsageFlags usage = 0;
    VkImageAspectFlags aspect = VK_IMAGE_ASPECT_COLOR_BIT; // What it holds: colour or depth.
    uint32_t levels = 1;
    VkSampleCountFlagBits samples = VK_SAMPLE_COUNT_1_BIT;
    bool cube = false;        // Six square layers, one for each face.
    uint32_t first_level = 0; // For a view of only some levels.
};

// Whether optimally tiled images of this format can do all of `features`.
bool supports(const Gpu& gpu, VkFormat format, VkFormatFeatureFlags features);

// The three steps of making an Image. Memory must be bound before the view is made.
Owned<VkImage> create_image(const Device& device, const ImageRecipe& recipe);
Owned<VkDeviceMemory> allocate_memory(const Device& device, VkMemoryRequirements requirements,
                                      VkMemoryPropertyFlags properties);
Owned<VkImageView> create_image_view(const Device& device, VkImage image,
                                     const ImageRecipe& recipe);

// An image, memory of its own, and a view of all of it.
class Image {
public:
    Image(const Device& device, const ImageRecipe& recipe,
          VkMemoryPropertyFlags properties = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);

    VkImage handle() const { return image_.handle(); }
    VkImageView view() const { return view_.handle(); }
    const ImageRecipe& recipe() const { return recipe_; }

private:
    ImageRecipe recipe_;
    Owned<VkDeviceMemory> memory_;
    Owned<VkImage> image_;
    Owned<VkImageView> view_;
};

} // namespace ff
