#pragma once

#include <vulkan/vulkan.h>

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

namespace ff {

// What can be learnt about a PNG or JPEG without decoding it. stb_image does not say why it refuses
// a header, and some versions take half a JPEG for a whole one.
struct ImageOutline {
    std::optional<VkExtent2D> extent; // From the header, if the bytes reach that far.
    bool whole = false;               // They reach the mark that ends the picture.
    std::string_view exif;            // The camera's notes, if any: a part of those bytes.
};

// `file` may be only the start of one. Returns nothing if it is neither kind.
std::optional<ImageOutline> outline_of(std::span<const std::byte> file);

} // namespace ff
