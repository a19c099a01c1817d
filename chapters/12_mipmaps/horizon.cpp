#include "horizon.hpp"

#include "depth_options.hpp"
#include "names.hpp"
#include "plaza.hpp"
#include "report.hpp"
#include "texture_options.hpp"

namespace ff {
namespace {

constexpr uint32_t fragment_code[]{
#include "horizon.frag.inc"
};

} // namespace

OptionList horizon_options() {
    OptionList list = texture_options();
    list.push_back({"show", "VIEW", "What to paint: lit (default), depth, color, mips or aliasing",
                    [](std::string_view, Options& given) { chosen_view(given, horizon_views); }});
    return list;
}

PipelineRecipe horizon_recipe(VkDescriptorSetLayout scene_layout,
                              VkDescriptorSetLayout texture_layout) {
    PipelineRecipe recipe = plaza_recipe(scene_layout, texture_layout);
    recipe.fragment_shader = fragment_code;
    return recipe;
}

void report_mipmaps(const Image& texture, const VkSamplerCreateInfo& sampler, const Gpu& gpu) {
    const ImageRecipe& recipe = texture.recipe();
    heading("Mipmaps");
    row("levels", fmt::format("{}, from {} down to 1x1", recipe.levels, name_of(recipe.extent)));
    if (sampler.anisotropyEnable == VK_TRUE) {
        row("anisotropy", fmt::format("up to {:.0f}x", sampler.maxAnisotropy));
    } else if (gpu.features.samplerAnisotropy == VK_TRUE) {
        row("anisotropy", "off: offered, but too slow on this software driver");
    } else {
        row("anisotropy", "off: this GPU does not offer samplerAnisotropy");
    }
}

} // namespace ff
