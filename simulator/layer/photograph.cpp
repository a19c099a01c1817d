// Saving a presented image as it is. ff-check does the rest.
#include "faults.hpp"
#include "gpus.hpp"
#include "screen.hpp"

#include <fstream>

namespace ff::sim {
namespace {

// A buffer that the CPU can read.
struct Film {
    VkDevice device;
    VkBuffer buffer = VK_NULL_HANDLE;
    VkDeviceMemory memory = VK_NULL_HANDLE;
    void* bytes = nullptr;

    ~Film() {
        NEXT(device, vkDestroyBuffer)(device, buffer, nullptr);
        NEXT(device, vkFreeMemory)(device, memory, nullptr);
    }

    VkResult create(VkPhysicalDevice gpu, size_t size) {
        const VkBufferCreateInfo info{.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                                      .size = size,
                                      .usage = VK_BUFFER_USAGE_TRANSFER_DST_BIT};
        TRY(NEXT(device, vkCreateBuffer)(device, &info, nullptr, &buffer));
        VkMemoryRequirements needs{};
        NEXT(device, vkGetBufferMemoryRequirements)(device, buffer, &needs);
        VkPhysicalDeviceMemoryProperties actual{};
        NEXT(gpu, vkGetPhysicalDeviceMemoryProperties)(real(gpu), &actual);
        uint32_t type = 0;
        while ((needs.memoryTypeBits >> type & 1U) == 0 ||
               (actual.memoryTypes[type].propertyFlags & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT) ==
                   0) {
            ++type; // Every buffer is allowed one that is coherent.
        }
        const VkMemoryAllocateInfo allocation{VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, nullptr,
                                              needs.size, type};
        TRY(NEXT(device, vkAllocateMemory)(device, &allocation, nullptr, &memory));
        TRY(NEXT(device, vkBindBufferMemory)(device, buffer, memory, 0));
        return NEXT(device, vkMapMemory)(device, memory, 0, VK_WHOLE_SIZE, 0, &bytes);
    }
};

// Null unless it has a byte for each of four channels.
const char* describe(VkFormat format) {
    switch (format) {
    case VK_FORMAT_R8G8B8A8_UNORM:
        return "RGBA UNORM";
    case VK_FORMAT_R8G8B8A8_SRGB:
        return "RGBA SRGB";
    case VK_FORMAT_B8G8R8A8_UNORM:
        return "BGRA UNORM";
    case VK_FORMAT_B8G8R8A8_SRGB:
        return "BGRA SRGB";
    default:
        return nullptr;
    }
}

} // namespace

VkResult Screen::photograph(const Picture& picture, const std::string& path) {
    const char* format = describe(picture.format.format);
    if (format == nullptr) {
        return VK_SUCCESS;
    }
    const auto [width, height] = picture.extent;
    const size_t size = size_t{4} * width * height;
    Film film{device_.handle};
    TRY(film.create(device_.gpu, size));

    const VkBufferImageCopy whole{.imageSubresource{VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1},
                                  .imageExtent{width, height, 1}};
    const VkMemoryBarrier to_cpu{VK_STRUCTURE_TYPE_MEMORY_BARRIER, nullptr,
                                 VK_ACCESS_TRANSFER_WRITE_BIT, VK_ACCESS_HOST_READ_BIT};
    TRY(errands_.run([&](VkCommandBuffer commands) {
        const auto copy_out = NEXT(commands, vkCmdCopyImageToBuffer);
        const auto barrier = NEXT(commands, vkCmdPipelineBarrier);
        change_layout(commands, picture.image, presentable, reading);
        copy_out(commands, picture.image, reading, film.buffer, 1, &whole);
        barrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &to_cpu,
                0, nullptr, 0, nullptr);
        change_layout(commands, picture.image, reading, presentable);
    }));

    std::ofstream file{path, std::ios::binary};
    file << std::string{format} + " " + std::to_string(width) + " " + std::to_string(height) + "\n";
    file.write(static_cast<const char*>(film.bytes), static_cast<std::streamsize>(size));
    if (!file.flush()) {
        tell("cannot write " + path);
    }
    return VK_SUCCESS;
}

} // namespace ff::sim
