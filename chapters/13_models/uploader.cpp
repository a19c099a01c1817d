#include "uploader.hpp"

#include "commands.hpp"
#include "mipmaps.hpp"
#include "texture.hpp"
#include "upload.hpp"

namespace ff {

Buffer Uploader::buffer(std::span<const std::byte> bytes, VkBufferUsageFlags usage) const {
    return upload(device_, bytes, usage);
}

void Uploader::fill(std::span<const StagedImage> images, const Buffer& staging) const {
    const Owned<VkCommandPool> pool = create_pool(device_);
    VkCommandBuffer commands = allocate_commands(device_, pool.handle());
    begin_commands(commands);
    for (const auto& [image, extent, offset] : images) {
        record_texture_copy(commands, staging.handle(), offset, image, extent);
        record_mipmaps(commands, image, extent);
    }
    submit_and_wait(device_, commands);
}

} // namespace ff
