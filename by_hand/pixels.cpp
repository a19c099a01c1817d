#include "pixels.hpp"

#include <glm/gtc/packing.hpp>
#include <stb_image.h>

Pixels decode_pixels(const uint8_t* bytes, size_t size, const std::string& name) {
    int width = 0;
    int height = 0;
    uint8_t* data = stbi_load_from_memory(bytes, static_cast<int>(size), &width, &height, nullptr,
                                          STBI_rgb_alpha);
    if (data == nullptr) {
        fail(name + " is missing, damaged, or neither a PNG nor a JPEG");
    }
    Pixels pixels{.extent = {static_cast<uint32_t>(width), static_cast<uint32_t>(height)}};
    pixels.rgba.assign(data, data + size_t{4} * pixels.extent.width * pixels.extent.height);
    stbi_image_free(data);
    return pixels;
}

Pixels load_panorama(const std::string& path) {
    int width = 0;
    int height = 0;
    float* data = stbi_is_hdr(path.c_str()) != 0
                      ? stbi_loadf(path.c_str(), &width, &height, nullptr, STBI_rgb_alpha)
                      : nullptr;
    if (data == nullptr) {
        fail(path + " is missing, damaged, or not a Radiance .hdr file");
    }
    Pixels pixels{.extent = {static_cast<uint32_t>(width), static_cast<uint32_t>(height)},
                  .format = VK_FORMAT_R16G16B16A16_SFLOAT};
    pixels.rgba.resize(size_t{8} * pixels.extent.width * pixels.extent.height);
    for (size_t next = 0; next < pixels.rgba.size() / 2; ++next) {
        const uint16_t half = glm::packHalf1x16(std::min(data[next], 60000.0F)); // Not infinite.
        std::memcpy(&pixels.rgba[2 * next], &half, 2);
    }
    stbi_image_free(data);
    return pixels;
}
