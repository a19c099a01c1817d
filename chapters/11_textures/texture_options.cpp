#include "texture_options.hpp"

#include "depth_options.hpp"
#include "extent.hpp"
#include "image_file.hpp"
#include "names.hpp"
#include "report.hpp"

namespace ff {

OptionList texture_options() {
    OptionList list = depth_options();
    list.push_back({"show", "VIEW", "What to paint: lit (default), depth or color",
                    [](std::string_view, Options& given) { chosen_view(given, texture_views); }});
    list.push_back({"texture", "FILE", "A PNG or JPEG to use in place of the built-in tile"});
    return list;
}

Pixels chosen_pixels(const Options& options) {
    const std::optional<std::string> path = options.value_of("texture");
    return path ? read_image(*path) : tile_pixels();
}

Pixels fit_to_gpu(Pixels pixels, const Gpu& gpu) {
    const uint32_t limit = gpu.properties.limits.maxImageDimension2D;
    if (const VkExtent2D fitted = fitted_extent(pixels.extent, limit); fitted != pixels.extent) {
        problem("note", fmt::format("the texture is scaled down from {} to {}: this GPU allows {} "
                                    "a side",
                                    name_of(pixels.extent), name_of(fitted), limit));
    }
    return shrink_to_fit(std::move(pixels), limit);
}

void report(const Image& texture, const VkSamplerCreateInfo& sampler) {
    const ImageRecipe& recipe = texture.recipe();
    const bool repeats = sampler.addressModeU == VK_SAMPLER_ADDRESS_MODE_REPEAT;
    heading("Texture");
    row("texture", fmt::format("{}, {}", name_of(recipe.extent), name_of(recipe.format)));
    row("sampler",
        fmt::format("{} filter, {}", sampler.magFilter == VK_FILTER_LINEAR ? "linear" : "nearest",
                    repeats ? "repeating" : "not repeating"));
}

} // namespace ff
