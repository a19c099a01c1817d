#pragma once

#include "uploader.hpp"

namespace ff {

// A buffer that shaders reach by its address, with no descriptor.
class AddressedBuffer {
public:
    template <typename Item>
    AddressedBuffer(const Uploader& uploader, std::vector<Item> items, VkBufferUsageFlags also = 0)
        : buffer_{upload_all(uploader, std::move(items),
                             VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT | also)} {
        const VkBufferDeviceAddressInfo info{
            .sType = VK_STRUCTURE_TYPE_BUFFER_DEVICE_ADDRESS_INFO,
            .buffer = buffer_.handle(),
        };
        address_ = vkGetBufferDeviceAddress(uploader.device().handle(), &info);
    }

    VkBuffer handle() const { return buffer_.handle(); }
    VkDeviceSize size() const { return buffer_.size(); }
    VkDeviceAddress address() const { return address_; }

private:
    Buffer buffer_;
    VkDeviceAddress address_ = 0;
};

} // namespace ff
