#pragma once

#include "timeline.hpp"
#include "uploader.hpp"

namespace ff {

// Uploads while frames go on, by the device's extra family if it has one. It waits only for its own
// submissions. Before each copy it calls `checkpoint`, which may throw to abandon the upload.
class StreamUploader : public Uploader {
public:
    StreamUploader(const Device& device, Timeline& timeline, std::function<void()> checkpoint);

    Buffer buffer(std::span<const std::byte> bytes, VkBufferUsageFlags usage) const override;
    void fill(std::span<const StagedImage> images, const Buffer& staging) const override;

private:
    Timeline& timeline_;
    std::function<void()> checkpoint_;
};

} // namespace ff
