#include "scene_images.hpp"

#include "check.hpp"
#include "memory_plan.hpp"
#include "mipmaps.hpp"
#include "names.hpp"
#include "progress.hpp"
#include "report.hpp"

#include <cstring>

namespace ff {
namespace {

// Fills images from the first on, in one submission, and returns how many it filled.
size_t upload_batch(const Uploader& uploader, std::span<const Pixels> pictures,
                    std::span<const Owned<VkImage>> images) {
    constexpr VkDeviceSize enough = 128 << 20; // Staging memory is limited too.
    size_t count = 0;
    VkDeviceSize size = 0;
    while (count < pictures.size() && size < enough) {
        size += pictures[count++].rgba.size();
    }
    const Device& device = uploader.device();
    const Buffer staging{device, size, VK_BUFFER_USAGE_TRANSFER_SRC_BIT,
                         VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT |
                             VK_MEMORY_PROPERTY_HOST_COHERENT_BIT};
    void* mapped = nullptr; // Freeing the memory unmaps it.
    FF_CHECK(vkMapMemory(device.handle(), staging.memory(), 0, VK_WHOLE_SIZE, 0, &mapped));

    std::vector<StagedImage> staged;
    VkDeviceSize offset = 0;
    for (size_t i = 0; i < count; ++i) {
        const Pixels& pixels = pictures[i];
        std::memcpy(static_cast<char*>(mapped) + offset, pixels.rgba.data(), pixels.rgba.size());
        staged.push_back({images[i].handle(), pixels.extent, offset});
        offset += pixels.rgba.size();
    }
    uploader.fill(staged, staging);
    return count;
}

ImageRecipe recipe_for(const Pixels& pixels) {
    ImageRecipe recipe = mipmapped_recipe(pixels.extent);
    recipe.format = pixels.is_data ? VK_FORMAT_R8G8B8A8_UNORM : recipe.format;
    return recipe;
}

void fit_to_gpu(const Gpu& gpu, Pixels& pixels) {
    const VkExtent2D before = pixels.extent;
    pixels = shrink_to_fit(std::move(pixels), gpu.properties.limits.maxImageDimension2D);
    if (pixels.extent.width != before.width || pixels.extent.height != before.height) {
        problem("note", fmt::format("an image of {} is too large for this GPU; scaled down to {}",
                                    name_of(before), name_of(pixels.extent)));
    }
}

} // namespace

SceneImages::SceneImages(const Uploader& uploader, std::vector<Pixels> pictures) {
    const Device& device = uploader.device();
    for (Pixels& pixels : pictures) {
        fit_to_gpu(device.gpu(), pixels);
        images_.push_back(create_image(device, recipe_for(pixels)));
    }
    memory_ = bind_together(device, images_);
    for (size_t i = 0; i < images_.size(); ++i) {
        views_.push_back(create_image_view(device, images_[i].handle(), recipe_for(pictures[i])));
    }

    Progress progress{"the scene"};
    for (size_t done = 0; done < images_.size();) {
        progress.show("uploading images", done, images_.size());
        done += upload_batch(uploader, std::span{pictures}.subspan(done),
                             std::span{images_}.subspan(done));
    }
}

} // namespace ff
