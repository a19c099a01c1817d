#pragma once

#include "owned.hpp"

#include <string>

namespace ff {

// Keeps a copy of the latest frame. An image cannot be read once it has been presented, and nobody
// knows which frame will be the last, so every frame is copied.
class Screenshot {
public:
    // Does nothing at all when `path` is empty.
    Screenshot(VkPhysicalDevice gpu, VkDevice device, std::string path);

    // `image` must be ready to present, and is left so. The device must have been idle since the
    // last call if `extent` is a new one.
    void record_copy(VkCommandBuffer commands, VkImage image, VkFormat format, VkExtent2D extent);

    // Call it once the device is idle.
    void save() const;

private:
    void allocate(VkExtent2D extent);

    VkPhysicalDevice gpu_;
    VkDevice device_;
    std::string path_;
    VkFormat format_ = VK_FORMAT_UNDEFINED;
    VkExtent2D extent_{};
    Owned<VkDeviceMemory> memory_;
    Owned<VkBuffer> buffer_;
};

} // namespace ff
