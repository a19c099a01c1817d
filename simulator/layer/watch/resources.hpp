// The program's buffers and images: where they are, and what to call them in a report.
#pragma once

#include "watch.hpp"

#include <optional>
#include <tuple>

namespace ff::sim {

// The queue family that last wrote or acquired a part of an exclusive resource. See ownership.cpp.
struct Owner {
    uint32_t family;
    std::optional<uint32_t> released_to;
    std::pair<VkImageLayout, VkImageLayout> layouts; // The release's old and new.
};

struct OwnedBytes {
    VkDeviceSize begin;
    VkDeviceSize end;
    Owner owner;
};

struct Buffer {
    std::string name;
    VkDeviceSize size;
    bool exclusive;
    bool has_address;
    VkDeviceMemory memory;
    VkDeviceSize offset;
    std::vector<OwnedBytes> owned; // No two overlap.
};
using Buffers = std::map<VkBuffer, Buffer>;

struct BufferRange {
    VkBuffer buffer;
    VkDeviceSize offset = 0;
    VkDeviceSize size = VK_WHOLE_SIZE;
};

// As the GPU sees them: the whole allocation, and the start of a range. Both are empty unless the
// CPU can see the memory too.
std::span<const char> memory_under(VkBuffer handle);
std::span<const char> bytes_of(const BufferRange& range);

// What one aspect, level and layer of an image holds. contents.cpp keeps it up to date.
struct Contents {
    enum class State {
        undefined,
        lost,   // Undefined, because what was written was discarded before anything had read it.
        partly, // Written since it was undefined, but perhaps not everywhere.
        defined
    };
    State state = State::undefined;
    bool read = false; // Since it was last written.
    std::string story; // Which image became undefined, and how. Empty if it was never written.
};

// The last write to one aspect, level and layer by dynamic rendering. See ordering.cpp.
struct Drawn {
    uint64_t number;
    uint64_t submission;
};

struct Image {
    std::string name;
    VkImageCreateInfo info; // Its pointers are stale.
    bool plain;             // As is_plain() says. Nothing is known of the contents of any other.
    bool followed;          // Every way in which it can be written is one that we see.
    bool spoilable;         // dirt.cpp can clear it.
    std::map<std::tuple<VkImageAspectFlags, uint32_t, uint32_t>, Contents> contents;
    std::map<std::tuple<VkImageAspectFlags, uint32_t, uint32_t>, Drawn> drawn;
    bool exclusive; // Never a swapchain's image, which check_present() sees to.
    std::map<std::tuple<VkImageAspectFlags, uint32_t, uint32_t>, Owner> owners;
};
using Images = std::map<VkImage, Image>;

struct ImageRange {
    VkImage image;
    VkImageSubresourceRange range;
};

constexpr VkImageAspectFlags depth_and_stencil =
    VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT;

VkImageAspectFlags aspects_of(VkFormat format);
ImageRange range_of(VkImageView view); // Of a null image, if the view is unknown.

// Visits each aspect, level and layer that is in both the range and the image.
template <typename Visit>
void each_place(const Image& image, const VkImageSubresourceRange& range, Visit visit) {
    for (const VkImageAspectFlags aspect :
         {VK_IMAGE_ASPECT_COLOR_BIT, VK_IMAGE_ASPECT_DEPTH_BIT, VK_IMAGE_ASPECT_STENCIL_BIT}) {
        if ((aspect & range.aspectMask & aspects_of(image.info.format)) == 0) {
            continue;
        }
        for (uint32_t level = range.baseMipLevel;
             level < image.info.mipLevels && level - range.baseMipLevel < range.levelCount;
             ++level) {
            for (uint32_t layer = range.baseArrayLayer;
                 layer < image.info.arrayLayers && layer - range.baseArrayLayer < range.layerCount;
                 ++layer) {
                visit(std::tuple{aspect, level, layer});
            }
        }
    }
}

// Whether something of this size, at the corner, covers the whole of the range's first level.
bool covers(const ImageRange& part, VkExtent3D extent);

// With no name, it is given its number and a description.
void note_image(VkImage handle, const VkImageCreateInfo& info, std::string name = "");

} // namespace ff::sim
