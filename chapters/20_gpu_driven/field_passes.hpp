#pragma once

#include "environment.hpp"
#include "field_scene.hpp"
#include "hdr_pass.hpp"
#include "material_scene.hpp"
#include "shadow_map.hpp"

namespace ff {

// The sun's pass and the camera's, for any field. It borrows all that it is given.
class FieldPasses {
public:
    FieldPasses(const Device& device, const FieldSettings& settings, const Look& look,
                const FrameUniforms& uniforms, const ShadowMap& map, const HdrPass& pass,
                const Environment& environment);

    // The scene's lists must have been culled, and the uniforms written, for this frame.
    void cast_shadows(const Frame& frame, const FieldScene& scene) const;
    void draw(const Frame& frame, VkExtent2D extent, FieldScene& scene, glm::vec3 eye) const;

private:
    // For one way of binding textures.
    struct Pipelines {
        Owned<VkDescriptorSetLayout> textures;
        Pipeline caster;
        DuskPipelines dusk;
    };
    Pipelines make_pipelines(const Device& device, Owned<VkDescriptorSetLayout> textures,
                             std::span<const uint32_t> caster_shader,
                             std::span<const uint32_t> surface_shader) const;
    const Pipelines& pipelines_for(const FieldScene& scene) const;

    Look look_;
    const FrameUniforms& uniforms_;
    const ShadowMap& map_;
    const HdrPass& pass_;
    const Environment& environment_;
    Pipelines by_material_; // On any GPU, since the next model may be too much for the array.
    std::optional<Pipelines> bindless_;
};

} // namespace ff
