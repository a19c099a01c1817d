#pragma once

#include "buffer.hpp"

#include <cstddef>
#include <span>

namespace ff {

// A new image, and where its pixels are in a staging buffer.
struct StagedImage {
    VkImage image;
    VkExtent2D extent;
    VkDeviceSize offset;
};

// The way by which a scene's data reaches the GPU. Each call returns when it has arrived. This way
// waits for the graphics queue to be idle, so it is for start-up.
class Uploader {
public:
    explicit Uploader(const Device& device) : device_{device} {}
    virtual ~Uploader() = default;

    const Device& device() const { return device_; }

    // A device-local buffer that holds `bytes`, which must not be empty.
    virtual Buffer buffer(std::span<const std::byte> bytes, VkBufferUsageFlags usage) const;

    // Fills every level of each image, and leaves it as `sampled`.
    virtual void fill(std::span<const StagedImage> images, const Buffer& staging) const;

private:
    const Device& device_;
};

// Frees the CPU's copy as it goes. A buffer cannot be empty, though a scene can.
template <typename Item>
Buffer upload_all(const Uploader& uploader, std::vector<Item> items, VkBufferUsageFlags usage) {
    if (items.empty()) {
        items.resize(1);
    }
    return uploader.buffer(std::as_bytes(std::span{items}), usage);
}

} // namespace ff
