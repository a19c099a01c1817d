#include "resources.hpp"

#include "../faults.hpp"
#include "../memory.hpp"
#include "dirt.hpp"

namespace ff::sim {
namespace {

// Comparing memory takes time, and a mistake nearly always shows at the start of a range too.
constexpr VkDeviceSize most_bytes = VkDeviceSize{64} << 10;

using Views = std::map<VkImageView, ImageRange>;

// The first use that fits.
const char* purpose(VkFlags usage, std::initializer_list<std::pair<VkFlags, const char*>> uses) {
    for (const auto& [bit, word] : uses) {
        if ((usage & bit) != 0) {
            return word;
        }
    }
    return "transfer";
}

void note_buffer(VkDevice /*device*/, const VkBufferCreateInfo* info,
                 const VkAllocationCallbacks* /*allocator*/, const VkBuffer* handle) {
    static int count = 0;
    const char* use = purpose(info->usage, {{VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, "storage"},
                                            {VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, "uniform"},
                                            {VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, "vertex"},
                                            {VK_BUFFER_USAGE_INDEX_BUFFER_BIT, "index"},
                                            {VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT, "indirect"}});
    global<Buffers>()[*handle] = {"buffer " + std::to_string(++count) + " (" + use + ", " +
                                      std::to_string(info->size) + " bytes)",
                                  info->size, info->sharingMode == VK_SHARING_MODE_EXCLUSIVE,
                                  (info->usage & VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT) != 0};
}

void note_new_image(VkDevice /*device*/, const VkImageCreateInfo* info,
                    const VkAllocationCallbacks* /*allocator*/, const VkImage* handle) {
    note_image(*handle, *info);
    global<Images>().at(*handle).exclusive = info->sharingMode == VK_SHARING_MODE_EXCLUSIVE;
}

void note_binding(VkDevice /*device*/, VkBuffer handle, VkDeviceMemory memory,
                  VkDeviceSize offset) {
    if (Buffer* buffer = known(global<Buffers>(), handle)) {
        buffer->memory = memory;
        buffer->offset = offset;
    }
}

void note_bindings(VkDevice device, uint32_t count, const VkBindBufferMemoryInfo* infos) {
    for (const VkBindBufferMemoryInfo& info : std::span{infos, count}) {
        note_binding(device, info.buffer, info.memory, info.memoryOffset);
    }
}

void note_name(VkDevice /*device*/, const VkDebugUtilsObjectNameInfoEXT* info) {
    const std::string_view given = info->pObjectName ? info->pObjectName : "";
    std::string name = std::string{"'"}.append(given).append("'");
    std::replace_if(
        name.begin(), name.end(), [](unsigned char letter) { return letter < ' '; }, ' ');
    Buffer* buffer = known(global<Buffers>(), reinterpret_cast<VkBuffer>(info->objectHandle));
    Image* image = known(global<Images>(), reinterpret_cast<VkImage>(info->objectHandle));
    if (!given.empty() && buffer && info->objectType == VK_OBJECT_TYPE_BUFFER) {
        buffer->name = "the buffer " + name;
    } else if (!given.empty() && image && info->objectType == VK_OBJECT_TYPE_IMAGE) {
        image->name = "the image " + name;
    }
}

} // namespace

std::span<const char> memory_under(VkBuffer handle) {
    const Buffer* buffer = known(global<Buffers>(), handle);
    return gpu_bytes(buffer ? buffer->memory : VK_NULL_HANDLE);
}

std::span<const char> bytes_of(const BufferRange& range) {
    const Buffer* buffer = known(global<Buffers>(), range.buffer);
    const std::span<const char> memory = memory_under(range.buffer);
    if (buffer == nullptr || range.offset >= buffer->size ||
        buffer->offset + buffer->size > memory.size()) {
        return {};
    }
    const VkDeviceSize size = std::min({range.size, buffer->size - range.offset, most_bytes});
    return memory.subspan(static_cast<size_t>(buffer->offset + range.offset),
                          static_cast<size_t>(size));
}

VkImageAspectFlags aspects_of(VkFormat format) {
    switch (format) {
    case VK_FORMAT_D16_UNORM:
    case VK_FORMAT_X8_D24_UNORM_PACK32:
    case VK_FORMAT_D32_SFLOAT:
        return VK_IMAGE_ASPECT_DEPTH_BIT;
    case VK_FORMAT_S8_UINT:
        return VK_IMAGE_ASPECT_STENCIL_BIT;
    case VK_FORMAT_D16_UNORM_S8_UINT:
    case VK_FORMAT_D24_UNORM_S8_UINT:
    case VK_FORMAT_D32_SFLOAT_S8_UINT:
        return depth_and_stencil;
    default:
        return VK_IMAGE_ASPECT_COLOR_BIT;
    }
}

ImageRange range_of(VkImageView view) {
    const ImageRange* found = known(global<Views>(), view);
    return found ? *found : ImageRange{};
}

bool covers(const ImageRange& part, VkExtent3D extent) {
    const Image* image = known(global<Images>(), part.image);
    const auto fits = [&](uint32_t side, uint32_t whole) {
        return side >= std::max(whole >> std::min(part.range.baseMipLevel, 31U), 1U);
    };
    return image != nullptr && fits(extent.width, image->info.extent.width) &&
           fits(extent.height, image->info.extent.height) &&
           fits(extent.depth, image->info.extent.depth);
}

void note_image(VkImage handle, const VkImageCreateInfo& info, std::string name) {
    static int count = 0;
    if (name.empty()) {
        const char* use =
            purpose(info.usage, {{VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, "depth"},
                                 {VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, "colour"},
                                 {VK_IMAGE_USAGE_STORAGE_BIT, "storage"},
                                 {VK_IMAGE_USAGE_SAMPLED_BIT, "texture"}});
        name = "image " + std::to_string(++count) + " (" + use + ", " +
               std::to_string(info.extent.width) + "x" + std::to_string(info.extent.height) + ")";
    }
    constexpr VkImageUsageFlags seen_uses =
        VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
        VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT |
        VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT |
        VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
    const bool followed =
        (info.usage & ~seen_uses) == 0 && (info.flags & VK_IMAGE_CREATE_ALIAS_BIT) == 0;
    global<Images>()[handle] = {std::move(name), info, is_plain(info), followed, can_spoil(info)};
}

Hooks resource_watchers() {
    return {ON_SUCCESS(vkCreateBuffer, note_buffer),
            ON_SUCCESS(vkBindBufferMemory, note_binding),
            ON_SUCCESS(vkBindBufferMemory2, note_bindings),
            BEFORE(vkGetBufferDeviceAddress,
                   [](auto...) {
                       [[maybe_unused]] static const bool logged =
                           (log_line("used", "device-address"), true);
                   }),
            BEFORE(vkDestroyBuffer, forget<Buffers>),
            ON_SUCCESS(vkCreateImage, note_new_image),
            BEFORE(vkDestroyImage, forget<Images>),
            ON_SUCCESS(vkCreateImageView,
                       [](auto, auto info, auto, auto view) {
                           global<Views>()[*view] = {info->image, info->subresourceRange};
                       }),
            BEFORE(vkDestroyImageView, forget<Views>),
            BEFORE(vkSetDebugUtilsObjectNameEXT, note_name)};
}

} // namespace ff::sim
