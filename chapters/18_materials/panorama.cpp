#include "panorama.hpp"

#include "commands.hpp"
#include "extent.hpp"
#include "image_set.hpp"
#include "mipmaps.hpp"
#include "names.hpp"
#include "report.hpp"
#include "texture.hpp"
#include "upload.hpp"

#include <glm/gtc/packing.hpp>

#include <algorithm>
#include <cmath>

namespace ff {
namespace {

// Four half floats for each texel of `to`, which are the average of the pixels that it covers.
std::vector<uint16_t> half_floats(const Panorama& from, VkExtent2D to) {
    float unit[256]{}; // What 1 is worth, with each power of two. 0 means black.
    for (int power = 1; power < 256; ++power) {
        unit[power] = std::ldexp(1.0F, power - 136);
    }
    const size_t width = from.extent.width;
    const size_t height = from.extent.height;
    std::vector<uint16_t> halves(size_t{4} * to.width * to.height, glm::packHalf1x16(1));
    for (size_t texel = 0; texel < halves.size() / 4; ++texel) {
        const size_t column = texel % to.width;
        const size_t row = texel / to.width;
        float sum[3]{};
        float count = 0;
        for (size_t y = row * height / to.height; y < (row + 1) * height / to.height; ++y) {
            for (size_t x = column * width / to.width; x < (column + 1) * width / to.width; ++x) {
                const uint8_t* pixel = &from.rgbe[4 * (y * width + x)];
                for (size_t channel = 0; channel < 3; ++channel) {
                    sum[channel] += static_cast<float>(pixel[channel]) * unit[pixel[3]];
                }
                ++count;
            }
        }
        for (size_t channel = 0; channel < 3; ++channel) {
            constexpr float brightest = 60000; // A little more, and a half float is infinite.
            halves[4 * texel + channel] =
                glm::packHalf1x16(std::min(sum[channel] / count, brightest));
        }
    }
    return halves;
}

} // namespace

Image upload_panorama(const Device& device, const Panorama& panorama) {
    // At 8192 across, it already takes a third of a gigabyte.
    const uint32_t limit = std::min(device.gpu().properties.limits.maxImageDimension2D, 8192U);
    const VkExtent2D extent = fitted_extent(panorama.extent, limit);
    if (extent != panorama.extent) {
        problem("note", fmt::format("the panorama is scaled down from {} to {}",
                                    name_of(panorama.extent), name_of(extent)));
    }
    const std::vector<uint16_t> halves = half_floats(panorama, extent);
    const Buffer staging = stage(device, std::as_bytes(std::span{halves}));
    ImageRecipe recipe = mipmapped_recipe(extent);
    recipe.format = hdr_format;
    Image image{device, recipe};

    const Owned<VkCommandPool> pool = create_pool(device);
    VkCommandBuffer commands = allocate_commands(device, pool.handle());
    begin_commands(commands);
    record_texture_copy(commands, staging.handle(), 0, image.handle(), extent);
    record_mipmaps(commands, image.handle(), extent);
    image_barrier(commands, image.handle(), sampled, being_read); // By compute shaders too.
    submit_and_wait(device, commands);
    return image;
}

} // namespace ff
