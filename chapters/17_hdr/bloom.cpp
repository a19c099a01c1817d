#include "bloom.hpp"

#include "names.hpp"
#include "report.hpp"

namespace ff {
namespace {

constexpr uint32_t bloom_code[]{
#include "bloom.comp.inc"
};
constexpr size_t bloom_levels = 6;

} // namespace

Bloom::Bloom(const Device& device, VkExtent2D picture)
    : device_{device},
      kernel_{device, bloom_code, sizeof(float)},
      sampler_{create_linear_sampler(device)} {
    rebuild(picture);
}

void Bloom::rebuild(VkExtent2D picture) {
    levels_.clear();
    ImageRecipe recipe{picture, hdr_format,
                       VK_IMAGE_USAGE_STORAGE_BIT | VK_IMAGE_USAGE_SAMPLED_BIT};
    while (levels_.size() < bloom_levels) {
        recipe.extent = {(recipe.extent.width + 1) / 2, (recipe.extent.height + 1) / 2};
        Image image{device_, recipe};
        ImageSet source = ImageSet::sampling(device_, {{image.view(), sampler_.handle()}});
        ImageSet target = ImageSet::storing(device_, image.view());
        levels_.push_back({std::move(image), std::move(source), std::move(target)});
    }
}

// The level keeps this share of what it had.
void Bloom::blur(VkCommandBuffer commands, const ImageSet& from, const Level& to,
                 float keep) const {
    const VkExtent2D extent = to.image.recipe().extent;
    image_barrier(commands, to.image.handle(), keep > 0 ? being_read : done_with, being_stored);
    kernel_.run(commands, from, to.target, {extent.width, extent.height, 1}, &keep);
    image_barrier(commands, to.image.handle(), being_stored, being_read);
}

void Bloom::record(VkCommandBuffer commands, const ImageSet& picture) const {
    for (size_t level = 0; level < levels_.size(); ++level) {
        blur(commands, level == 0 ? picture : levels_[level - 1].source, levels_[level], 0);
    }
    for (size_t level = levels_.size() - 1; level > 0; --level) {
        blur(commands, levels_[level].source, levels_[level - 1], 0.25F);
    }
}

void report(const Bloom& bloom) {
    row("bloom", fmt::format("{} levels, from {} down to {}", bloom.levels_.size(),
                             name_of(bloom.levels_.front().image.recipe().extent),
                             name_of(bloom.levels_.back().image.recipe().extent)));
}

} // namespace ff
