#include "shadows.hpp"

#include "depth.hpp"
#include "gpu_scene.hpp"
#include "names.hpp"
#include "report.hpp"
#include "shadow_recipes.hpp"
#include "sun.hpp"

namespace ff {
namespace {

Pipeline make_caster(const Device& device, const PipelineRecipe& recipe, VkFormat depth,
                     bool biased) {
    const VkFormat no_color = VK_FORMAT_UNDEFINED;
    return make_depth_pipeline(device, biased ? with_bias(recipe) : recipe, no_color, depth);
}

} // namespace

Shadows::Shadows(const Device& device, const PipelineRecipe& model, VkExtent2D window, bool biased)
    : device_(device),
      sun_(device, sizeof(glm::mat4)),
      map_(device, shadow_map_extent(window)),
      caster_(
          make_caster(device, caster_recipe(model, sun_.layout()), map_.recipe().format, biased)) {}

void Shadows::rebuild(VkExtent2D window) {
    map_ = ShadowMap{device_, shadow_map_extent(window)};
}

void Shadows::cast(const Frame& frame, const GpuScene& scene, glm::vec3 to_sun) {
    const glm::mat4 matrix = sun_matrix(scene.bounds(), to_sun);
    sun_.write(frame, &matrix);

    map_.begin(frame.commands);
    caster_.bind(frame.commands, {.offset = {0, 0}, .extent = map_.recipe().extent});
    sun_.bind(frame, caster_.layout());
    scene.draw(frame.commands, caster_.layout(), scene.solid());
    map_.end(frame.commands);
}

PipelineRecipe Shadows::receiving(const PipelineRecipe& model) const {
    return shadowed_recipe(model, sun_.layout(), map_.texture().layout());
}

void Shadows::bind(const Frame& frame, VkPipelineLayout layout) const {
    sun_.bind(frame, layout, 2);
    map_.texture().bind(frame.commands, layout, 3);
}

void report(const Shadows& shadows, const GpuScene& scene) {
    const ImageRecipe& map = shadows.map().recipe();
    const float texel = 2 * scene.bounds().radius / static_cast<float>(map.extent.width);
    heading("Shadows");
    row("shadow map", fmt::format("{}, {}: the most precise that can also be sampled",
                                  name_of(map.extent), name_of(map.format)));
    row("a texel", fmt::format("is {:.2g} across, in the scene's own units", texel));
}

} // namespace ff
