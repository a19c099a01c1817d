#include "screenshot.hpp"

#include "check.hpp"
#include "extent.hpp"
#include "names.hpp"
#include "png_file.hpp"
#include "report.hpp"

#include <cstring>

namespace ff {
namespace {

// Where red, green and blue sit in a pixel read as one little-endian 32-bit word.
struct PixelLayout {
    uint32_t shifts[3];
    uint32_t largest;
};

PixelLayout layout_of(VkFormat format) {
    switch (format) {
    case VK_FORMAT_B8G8R8A8_SRGB:
    case VK_FORMAT_B8G8R8A8_UNORM:
        return {{16, 8, 0}, 255};
    case VK_FORMAT_R8G8B8A8_SRGB:
    case VK_FORMAT_R8G8B8A8_UNORM:
    case VK_FORMAT_A8B8G8R8_SRGB_PACK32:
    case VK_FORMAT_A8B8G8R8_UNORM_PACK32:
        return {{0, 8, 16}, 255};
    case VK_FORMAT_A2R10G10B10_UNORM_PACK32:
        return {{20, 10, 0}, 1023};
    case VK_FORMAT_A2B10G10R10_UNORM_PACK32:
        return {{0, 10, 20}, 1023};
    default:
        throw Error{"--screenshot cannot read the format " + name_of(format),
                    "Leave the option out, and use your desktop's screenshot tool."};
    }
}

// The specification promises that every buffer can live in memory of this kind.
uint32_t readable_memory_type(VkPhysicalDevice gpu, uint32_t allowed) {
    constexpr VkMemoryPropertyFlags readable =
        VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
    VkPhysicalDeviceMemoryProperties memory{};
    vkGetPhysicalDeviceMemoryProperties(gpu, &memory);
    // Uncached memory is made for writing, and is slow to read.
    for (const auto wanted : {readable | VK_MEMORY_PROPERTY_HOST_CACHED_BIT, readable}) {
        for (uint32_t type = 0; type < memory.memoryTypeCount; ++type) {
            const VkMemoryPropertyFlags flags = memory.memoryTypes[type].propertyFlags;
            if ((allowed >> type & 1U) != 0 && (flags & wanted) == wanted) {
                return type;
            }
        }
    }
    throw Error{"the GPU has no memory that the CPU can read", "Update its driver."};
}

} // namespace

Screenshot::Screenshot(VkPhysicalDevice gpu, VkDevice device, std::string path)
    : gpu_{gpu}, device_{device}, path_{std::move(path)} {}

void Screenshot::allocate(VkExtent2D extent) {
    const VkBufferCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = VkDeviceSize{extent.width} * extent.height * sizeof(uint32_t),
        .usage = VK_BUFFER_USAGE_TRANSFER_DST_BIT,
    };
    VkBuffer buffer = VK_NULL_HANDLE;
    FF_CHECK(vkCreateBuffer(device_, &info, nullptr, &buffer));
    buffer_ = {device_, buffer, vkDestroyBuffer};

    VkMemoryRequirements needs{};
    vkGetBufferMemoryRequirements(device_, buffer, &needs);
    const VkMemoryAllocateInfo allocation{
        .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
        .allocationSize = needs.size,
        .memoryTypeIndex = readable_memory_type(gpu_, needs.memoryTypeBits),
    };
    VkDeviceMemory memory = VK_NULL_HANDLE;
    FF_CHECK(vkAllocateMemory(device_, &allocation, nullptr, &memory));
    memory_ = {device_, memory, vkFreeMemory};
    FF_CHECK(vkBindBufferMemory(device_, buffer, memory, 0));
    extent_ = extent;
}

void Screenshot::record_copy(VkCommandBuffer commands, VkImage image, VkFormat format,
                             VkExtent2D extent) {
    if (path_.empty()) {
        return;
    }
    layout_of(format); // Refuses a format whose pixels would not fit the buffer.
    format_ = format;
    if (extent != extent_) {
        allocate(extent);
    }

    // The copy follows this frame's drawing, and the previous frame's copy into the same buffer.
    VkMemoryBarrier writes{
        .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
        .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
    };
    VkImageMemoryBarrier transition{
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
        .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_TRANSFER_READ_BIT,
        .oldLayout = VK_IMAGE_LAYOUT_PRESENT_SRC_KHR,
        .newLayout = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .image = image,
        .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1},
    };
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                         VK_PIPELINE_STAGE_TRANSFER_BIT, 0, 1, &writes, 0, nullptr, 1, &transition);

    const VkBufferImageCopy whole_image{
        .imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1},
        .imageExtent = {extent.width, extent.height, 1},
    };
    vkCmdCopyImageToBuffer(commands, image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, buffer_.handle(),
                           1, &whole_image);

    // The bytes go to the CPU, and the image back to the layout that presenting expects.
    writes.dstAccessMask = VK_ACCESS_HOST_READ_BIT;
    transition.srcAccessMask = transition.dstAccessMask = 0;
    std::swap(transition.oldLayout, transition.newLayout);
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT,
                         VK_PIPELINE_STAGE_HOST_BIT | VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, 0, 1,
                         &writes, 0, nullptr, 1, &transition);
}

void Screenshot::save() const {
    if (path_.empty()) {
        return;
    }
    if (buffer_.handle() == VK_NULL_HANDLE) {
        problem("warning", "no frame was drawn, so there is no screenshot");
        return;
    }
    const PixelLayout layout = layout_of(format_);
    const size_t pixel_count = size_t{extent_.width} * extent_.height;
    std::vector<uint8_t> rgb(pixel_count * 3);

    void* mapped = nullptr;
    FF_CHECK(vkMapMemory(device_, memory_.handle(), 0, VK_WHOLE_SIZE, 0, &mapped));
    uint8_t* out = rgb.data();
    for (size_t i = 0; i < pixel_count; ++i) {
        uint32_t pixel = 0;
        std::memcpy(&pixel, static_cast<const char*>(mapped) + i * sizeof pixel, sizeof pixel);
        for (const uint32_t shift : layout.shifts) {
            const uint32_t channel = pixel >> shift & layout.largest;
            *out++ = static_cast<uint8_t>((channel * 255 + layout.largest / 2) / layout.largest);
        }
    }
    vkUnmapMemory(device_, memory_.handle());

    save_png(path_, extent_, rgb);
    unbroken_row("screenshot", path_);
}

} // namespace ff
