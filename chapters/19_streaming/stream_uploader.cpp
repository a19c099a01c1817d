#include "stream_uploader.hpp"

#include "mipmaps.hpp"
#include "ownership.hpp"
#include "texture.hpp"
#include "upload.hpp"

#include <algorithm>

namespace ff {
namespace {

// A frame that shares our queue waits for no more than this to be copied.
constexpr size_t piece_size = 16 << 20; // 16 MiB.

Handover families_of(const Device& device) {
    const uint32_t graphics = device.families().graphics;
    return {.from = device.choice().extra_family.value_or(graphics), .to = graphics};
}

} // namespace

StreamUploader::StreamUploader(const Device& device, Timeline& timeline,
                               std::function<void()> checkpoint)
    : Uploader{device}, timeline_{timeline}, checkpoint_{std::move(checkpoint)} {}

Buffer StreamUploader::buffer(std::span<const std::byte> bytes, VkBufferUsageFlags usage) const {
    const Handover families = families_of(device());
    Buffer buffer{device(), bytes.size(), usage | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                  VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT};
    for (size_t done = 0; done < bytes.size(); done += piece_size) {
        checkpoint_();
        const VkBufferCopy piece{.dstOffset = done,
                                 .size = std::min(piece_size, bytes.size() - done)};
        const Buffer staging = stage(device(), bytes.subspan(done, piece.size));
        timeline_.run(families.from, [&](VkCommandBuffer commands) {
            vkCmdCopyBuffer(commands, staging.handle(), buffer.handle(), 1, &piece);
            if (done + piece.size == bytes.size()) {
                hand_over(commands, buffer.handle(), families, Half::release);
            }
        });
    }
    timeline_.run(families.to, [&](VkCommandBuffer commands) {
        hand_over(commands, buffer.handle(), families, Half::acquire);
    });
    return buffer;
}

// [fill]
void StreamUploader::fill(std::span<const StagedImage> images, const Buffer& staging) const {
    const Handover families = families_of(device());
    checkpoint_();
    timeline_.run(families.from, [&](VkCommandBuffer commands) {
        for (const auto& [image, extent, offset] : images) {
            record_texture_copy(commands, staging.handle(), offset, image, extent);
            hand_over_image(commands, image, families, Half::release);
        }
    });
    timeline_.run(families.to, [&](VkCommandBuffer commands) {
        for (const StagedImage& staged : images) {
            hand_over_image(commands, staged.image, families, Half::acquire);
            record_mipmaps(commands, staged.image, staged.extent); // A blit needs graphics.
        }
    });
}
// [end]

} // namespace ff
