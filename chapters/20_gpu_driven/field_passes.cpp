#include "field_passes.hpp"

#include "depth.hpp"
#include "shadow_options.hpp"
#include "shadow_recipes.hpp"

namespace ff {
namespace {

constexpr uint32_t vertex_code[]{
#include "field.vert.inc"
};
constexpr uint32_t surface_code[]{
#include "field.frag.inc"
};
constexpr uint32_t bindless_surface_code[]{
#include "field_bindless.frag.inc"
};
constexpr uint32_t caster_vertex_code[]{
#include "caster.vert.inc"
};
constexpr uint32_t caster_code[]{
#include "caster.frag.inc"
};
constexpr uint32_t bindless_caster_code[]{
#include "caster_bindless.frag.inc"
};

} // namespace

FieldPasses::FieldPasses(const Device& device, const FieldSettings& settings, const Look& look,
                         const FrameUniforms& uniforms, const ShadowMap& map, const HdrPass& pass,
                         const Environment& environment)
    : look_{look},
      uniforms_{uniforms},
      map_{map},
      pass_{pass},
      environment_{environment},
      by_material_{make_pipelines(device, create_texture_layout(device, Materials::whole),
                                  caster_code, surface_code)} {
    if (const uint32_t room = settings.abilities.array_capacity;
        room > 0 && settings.bindless_wanted) {
        bindless_ = make_pipelines(device, create_array_layout(device, room), bindless_caster_code,
                                   bindless_surface_code);
    }
}

FieldPasses::Pipelines FieldPasses::make_pipelines(const Device& device,
                                                   Owned<VkDescriptorSetLayout> textures,
                                                   std::span<const uint32_t> caster_shader,
                                                   std::span<const uint32_t> surface_shader) const {
    // There are no bindings or attributes: the shaders fetch their own vertices.
    PipelineRecipe surfaces{
        .vertex_shader = vertex_code,
        .fragment_shader = surface_shader,
        .push_constants = {field_constants},
        .set_layouts = {uniforms_.layout(), textures.handle(), map_.texture().layout(),
                        environment_.images().layout()},
        .dynamic_states = {VK_DYNAMIC_STATE_CULL_MODE, VK_DYNAMIC_STATE_FRONT_FACE},
    };
    enable_depth_test(surfaces);

    PipelineRecipe caster = look_.view == show_acne ? surfaces : with_bias(surfaces);
    caster.vertex_shader = caster_vertex_code;
    caster.fragment_shader = caster_shader;
    caster.set_layouts.resize(2);
    const VkFormat no_color = VK_FORMAT_UNDEFINED;
    return {std::move(textures),
            make_depth_pipeline(device, caster, no_color, map_.recipe().format),
            DuskPipelines{pass_, surfaces, environment_sky_shader()}};
}

const FieldPasses::Pipelines& FieldPasses::pipelines_for(const FieldScene& scene) const {
    return scene.is_bindless() && bindless_ ? *bindless_ : by_material_;
}

void FieldPasses::cast_shadows(const Frame& frame, const FieldScene& scene) const {
    const Pipeline& caster = pipelines_for(scene).caster;
    map_.begin(frame.commands);
    caster.bind(frame.commands, {.offset = {0, 0}, .extent = map_.recipe().extent});
    uniforms_.bind(frame, caster.layout());
    scene.draw(frame.commands, caster.layout(), scene.solid(), scene.casting());
    map_.end(frame.commands);
}

void FieldPasses::draw(const Frame& frame, VkExtent2D extent, FieldScene& scene,
                       glm::vec3 eye) const {
    const DuskPipelines& pipelines = pipelines_for(scene).dusk;
    VkCommandBuffer commands = frame.commands;
    VkPipelineLayout layout = pipelines.layout();
    pass_.begin(commands);
    uniforms_.bind(frame, layout);
    map_.texture().bind(commands, layout, 2);
    environment_.images().bind(commands, layout, 3);

    const VkRect2D area{.offset = {0, 0}, .extent = extent};
    pipelines.solid.bind(commands, area);
    scene.draw(commands, layout, scene.solid(), scene.seen());
    if (look_.has_sky) {
        pipelines.sky.bind(commands, area);
        vkCmdDraw(commands, 3, 1, 0, 0);
    }
    pipelines.blended.bind(commands, area);
    scene.draw(commands, layout, scene.blended_from(eye), scene.seen());
    pass_.end(commands);
}

} // namespace ff
