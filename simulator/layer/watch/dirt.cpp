#include "dirt.hpp"

#include "../errands.hpp"

#include <cstdlib>
#include <cstring>

namespace ff::sim {
namespace {

// Pink as a colour, vast as an integer, and a signalling NaN as a float. Arithmetic on such a NaN
// sets one bit and keeps the others, so the result can be recognised.
constexpr uint32_t dirty_word = 0xFFA51CE7;
constexpr uint32_t sign_and_quiet_bits = 0x80400000;

// ff-check asks for a second kind of dirt, to see whether the picture changes with it.
bool other_dirt() {
    static const bool other = std::getenv("FF_SIMULATE_OTHER_DIRT") != nullptr;
    return other;
}

bool buffers_are_dirty() {
    return machine().gpu.dirty_memory && !other_dirt();
}

std::vector<uint32_t> words_of(const BufferRange& range) {
    const std::span<const char> bytes =
        buffers_are_dirty() ? bytes_of(range) : std::span<const char>{};
    const size_t skipped = std::min(-reinterpret_cast<uintptr_t>(bytes.data()) % 4, bytes.size());
    std::vector<uint32_t> words((bytes.size() - skipped) / 4);
    if (!words.empty()) {
        std::memcpy(words.data(), bytes.data() + skipped, 4 * words.size());
    }
    return words;
}

// For memory that the CPU cannot reach. A type that no buffer may use is left to spoil().
VkResult fill_on_gpu(const Device& owner, const VkMemoryAllocateInfo& info, VkDeviceMemory memory) {
    VkDevice device = owner.handle;
    const VkBufferCreateInfo whole{.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                                   .size = info.allocationSize,
                                   .usage = VK_BUFFER_USAGE_TRANSFER_DST_BIT};
    VkBuffer buffer = VK_NULL_HANDLE;
    TRY(NEXT(device, vkCreateBuffer)(device, &whole, nullptr, &buffer));
    VkMemoryRequirements needs{};
    NEXT(device, vkGetBufferMemoryRequirements)(device, buffer, &needs);
    VkResult result = VK_SUCCESS;
    if (needs.size <= info.allocationSize && (needs.memoryTypeBits >> info.memoryTypeIndex & 1U)) {
        result = NEXT(device, vkBindBufferMemory)(device, buffer, memory, 0);
        if (result == VK_SUCCESS) {
            result = Errands{owner}.run([&](VkCommandBuffer commands) {
                NEXT(commands, vkCmdFillBuffer)
                (commands, buffer, 0, VK_WHOLE_SIZE, buffers_are_dirty() ? dirty_word : 0);
            });
        }
    }
    NEXT(device, vkDestroyBuffer)(device, buffer, nullptr);
    return result;
}

} // namespace

bool is_plain(const VkImageCreateInfo& info) {
    constexpr VkImageCreateFlags unusual =
        VK_IMAGE_CREATE_SPARSE_BINDING_BIT | VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
    const auto* external = find_in_chain<VkExternalMemoryImageCreateInfo>(
        info.pNext, VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_IMAGE_CREATE_INFO);
    return info.tiling == VK_IMAGE_TILING_OPTIMAL && (info.flags & unusual) == 0 &&
           info.initialLayout == VK_IMAGE_LAYOUT_UNDEFINED &&
           info.format <= VK_FORMAT_ASTC_12x12_SRGB_BLOCK &&
           (external == nullptr || external->handleTypes == 0);
}

bool can_spoil(const VkImageCreateInfo& info) {
    const bool compressed = info.format >= VK_FORMAT_BC1_RGB_UNORM_BLOCK; // No clear takes these.
    return machine().gpu.dirty_memory && is_plain(info) && !compressed;
}

VkImageCreateInfo made_spoilable(VkImageCreateInfo info) {
    if (can_spoil(info)) {
        info.usage |= VK_IMAGE_USAGE_TRANSFER_DST_BIT;
        info.usage &= ~VkImageUsageFlags{VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT};
    }
    return info;
}

void spoil(VkCommandBuffer commands, const ImageRange& part, VkImageLayout layout) {
    const Image* image = known(global<Images>(), part.image);
    const VkImageAspectFlags aspects = image ? aspects_of(image->info.format) : 0;
    VkImageSubresourceRange range = part.range;
    range.aspectMask &= aspects;
    if (image == nullptr || !image->spoilable || range.aspectMask == 0 ||
        range.baseMipLevel >= image->info.mipLevels) {
        return;
    }
    // Depth and stencil change layout together, unless the layout is for one of them.
    VkImageSubresourceRange changing = range;
    if (layout < VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL ||
        layout > VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL) {
        changing.aspectMask = aspects;
    }
    constexpr VkImageLayout clearing = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
    change_layout(commands, part.image, layout, clearing, changing);
    if (aspects == VK_IMAGE_ASPECT_COLOR_BIT) {
        const VkClearColorValue colour =
            other_dirt() ? VkClearColorValue{{0, 1, 0, 1}} : VkClearColorValue{{1, 0, 1, 1}};
        NEXT(commands, vkCmdClearColorImage)(commands, part.image, clearing, &colour, 1, &range);
    } else {
        const VkClearDepthStencilValue depth =
            other_dirt() ? VkClearDepthStencilValue{1, 0} : VkClearDepthStencilValue{0.5F, 0xA5};
        const auto clear = NEXT(commands, vkCmdClearDepthStencilImage);
        clear(commands, part.image, clearing, &depth, 1, &range);
    }
    change_layout(commands, part.image, clearing,
                  layout == VK_IMAGE_LAYOUT_UNDEFINED ? VK_IMAGE_LAYOUT_GENERAL : layout, changing);
}

VkResult fill_new_memory(const Device& device, const VkMemoryAllocateInfo& info,
                         VkDeviceMemory memory, std::span<char> bytes) {
    constexpr size_t large = size_t{32} << 20;          // The system hands these over as zeros.
    constexpr VkMemoryAllocateFlags asks_for_zeros = 8; // VK_EXT_zero_initialize_device_memory
    const auto* flags = find_in_chain<VkMemoryAllocateFlagsInfo>(
        info.pNext, VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO);
    const bool dedicated = find_in_chain<VkMemoryDedicatedAllocateInfo>(
        info.pNext, VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO);
    if (flags != nullptr && (flags->flags & asks_for_zeros) != 0) {
        return VK_SUCCESS;
    }
    if (bytes.empty()) {
        return machine().gpu.dirty_memory && !dedicated ? fill_on_gpu(device, info, memory)
                                                        : VK_SUCCESS;
    }
    if (buffers_are_dirty()) {
        std::memcpy(bytes.data(), &dirty_word, std::min(bytes.size(), sizeof dirty_word));
        for (size_t done = sizeof dirty_word; done < bytes.size(); done *= 2) {
            std::memcpy(&bytes[done], bytes.data(), std::min(done, bytes.size() - done));
        }
    } else if (bytes.size() <= large) {
        std::memset(bytes.data(), 0, bytes.size());
    }
    return VK_SUCCESS;
}

Dirt dirt_in(const BufferRange& range) {
    const std::vector<uint32_t> words = words_of(range);
    const auto dirty = static_cast<size_t>(std::count(words.begin(), words.end(), dirty_word));
    return dirty == 0 ? Dirt::none : dirty < words.size() ? Dirt::some : Dirt::all;
}

bool was_computed_from_dirt(const BufferRange& range) {
    constexpr uint32_t leeway = 4096; // A counter may have been added to.
    size_t written = 0;
    size_t computed = 0;
    for (const uint32_t word : words_of(range)) {
        const uint32_t gap = (word | sign_and_quiet_bits) - (dirty_word | sign_and_quiet_bits);
        written += word != dirty_word ? 1 : 0;
        computed += word != dirty_word && gap + leeway <= 2 * leeway ? 1 : 0;
    }
    return computed > written / 16; // A few might be there by chance.
}

} // namespace ff::sim
