#include "screen_pass.hpp"

#include "map_viewer.hpp"
#include "report.hpp"
#include "shadow_options.hpp"
#include "swapchain_plan.hpp"

#include <glm/common.hpp>
#include <glm/gtc/color_space.hpp>

#include <cmath>

namespace ff {
namespace {

constexpr uint32_t fullscreen_code[]{
#include "fullscreen.vert.inc"
};
constexpr uint32_t screen_code[]{
#include "screen.frag.inc"
};

// Must match the block in screen.frag.
struct ScreenConstants {
    glm::vec3 backdrop;
    float exposure;
    VkBool32 developed;
};

} // namespace

PipelineRecipe fullscreen_recipe() {
    return {.vertex_shader = fullscreen_code};
}

ScreenPass::ScreenPass(const Device& device, const Swapchain& swapchain, const Look& look,
                       const ShadowMap& map)
    : device_{device},
      swapchain_{swapchain},
      map_{map},
      look_{look},
      rendering_{device, swapchain},
      image_layout_{create_image_layout(device, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)},
      pipeline_{make_pipeline()} {}

Pipeline ScreenPass::make_pipeline() const {
    if (look_.view == show_shadow_map) {
        return make_dynamic_pipeline(device_, map_viewer_recipe(map_), swapchain_.format());
    }
    PipelineRecipe recipe = fullscreen_recipe();
    recipe.fragment_shader = screen_code;
    recipe.push_constants = {{VK_SHADER_STAGE_FRAGMENT_BIT, 0, sizeof(ScreenConstants)}};
    recipe.set_layouts = {image_layout_.handle(), image_layout_.handle()};
    return make_dynamic_pipeline(device_, recipe, swapchain_.format());
}

void ScreenPass::rebuild() {
    if (pipeline_.format() != swapchain_.format()) {
        pipeline_ = make_pipeline();
    }
}

void ScreenPass::draw(const Frame& frame, const ImageSet& picture, const ImageSet& blurred) const {
    const glm::vec3 clear = encodes_srgb(swapchain_.format())
                                ? look_.backdrop
                                : glm::convertLinearToSRGB(look_.backdrop);
    rendering_.begin(frame, {.float32 = {clear.r, clear.g, clear.b, 1}});
    if (look_.view == show_shadow_map) {
        draw_map(frame.commands, pipeline_, map_, swapchain_.extent());
    } else {
        const ScreenConstants constants{look_.backdrop, std::exp2(look_.stops), look_.developed};
        pipeline_.bind(frame.commands, {.offset = {0, 0}, .extent = swapchain_.extent()});
        picture.bind(frame.commands, pipeline_.layout(), 0);
        blurred.bind(frame.commands, pipeline_.layout(), 1);
        vkCmdPushConstants(frame.commands, pipeline_.layout(), VK_SHADER_STAGE_FRAGMENT_BIT, 0,
                           sizeof constants, &constants);
        vkCmdDraw(frame.commands, 3, 1, 0, 0);
    }
    rendering_.end(frame);
}

void report(const ScreenPass& screen) {
    const char* encoder = encodes_srgb(screen.swapchain_.format()) ? "swapchain" : "shader";
    row("exposure", screen.look_.developed
                        ? fmt::format("{:+g} stops, then the tone curve; the {} encodes sRGB",
                                      screen.look_.stops, encoder)
                        : "none in this view, and no bloom or tone curve");
}

} // namespace ff
