#include "gpu_scene.hpp"

#include "report.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace ff {

void set_sides(VkCommandBuffer commands, const Draw& draw, const Material& material) {
    vkCmdSetCullMode(commands, material.two_sided ? VK_CULL_MODE_NONE : VK_CULL_MODE_BACK_BIT);
    vkCmdSetFrontFace(commands,
                      draw.mirrored ? VK_FRONT_FACE_CLOCKWISE : VK_FRONT_FACE_COUNTER_CLOCKWISE);
}

bool lies_behind(const Draw& one, const Draw& other, glm::vec3 eye) {
    const float farther = glm::distance(one.centre, eye) - glm::distance(other.centre, eye);
    // Ties need an order too, or they would flicker.
    return farther != 0 ? farther > 0 : one.first_index < other.first_index;
}

GpuScene::GpuScene(const Device& device, Scene scene)
    : GpuScene{Uploader{device}, std::move(scene)} {}

GpuScene::GpuScene(const Uploader& uploader, Scene scene)
    : name_{scene.name},
      bounds_{scene.bounds},
      vertices_{upload_all(uploader, std::move(scene.vertices), VK_BUFFER_USAGE_VERTEX_BUFFER_BIT)},
      indices_{upload_all(uploader, std::move(scene.indices), VK_BUFFER_USAGE_INDEX_BUFFER_BIT)},
      textures_{uploader, scene},
      materials_{std::move(scene.materials)} {
    if (scene.materials_read == Materials::whole) {
        tangents_ =
            upload_all(uploader, std::move(scene.tangents), VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
    }
    for (const Draw& draw : scene.draws) {
        const bool blends = materials_[draw.material].alpha_mode == AlphaMode::blend;
        (blends ? blended_ : solid_).push_back(draw);
    }
}

void GpuScene::draw(VkCommandBuffer commands, VkPipelineLayout layout, std::span<const Draw> draws,
                    uint32_t view) const {
    VkBuffer vertices = vertices_.handle();
    const VkDeviceSize offset = 0;
    vkCmdBindVertexBuffers(commands, 0, 1, &vertices, &offset);
    if (tangents_) {
        VkBuffer tangents = tangents_->handle();
        vkCmdBindVertexBuffers(commands, 1, 1, &tangents, &offset);
    }
    vkCmdBindIndexBuffer(commands, indices_.handle(), 0, VK_INDEX_TYPE_UINT32);

    for (const Draw& draw : draws) {
        const Material& material = materials_[draw.material];
        VkDescriptorSet texture = textures_.set(material.texture);
        vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 1, 1, &texture,
                                0, nullptr);
        const DrawConstants constants{
            .transform = draw.transform,
            .color = material.color,
            .alpha_cutoff = material.alpha_cutoff,
            .blended = material.alpha_mode == AlphaMode::blend,
            .unlit = material.unlit,
            .view = view,
            .glow = material.glow,
            .metallic = material.metallic,
            .roughness = material.roughness,
            .normal_scale = material.normal_scale,
            .occlusion_strength = material.occlusion_strength,
        };
        vkCmdPushConstants(commands, layout, draw_constants.stageFlags, 0, sizeof constants,
                           &constants);
        set_sides(commands, draw, material);
        vkCmdDrawIndexed(commands, draw.index_count, 1, draw.first_index, draw.first_vertex, 0);
    }
}

std::span<const Draw> GpuScene::blended_from(glm::vec3 eye) {
    std::sort(blended_.begin(), blended_.end(),
              [&](const Draw& one, const Draw& other) { return lies_behind(one, other, eye); });
    return blended_;
}

void report(const GpuScene& scene) {
    uint64_t triangles = 0;
    for (const std::vector<Draw>* draws : {&scene.solid_, &scene.blended_}) {
        for (const Draw& draw : *draws) {
            triangles += draw.index_count / 3;
        }
    }
    const SceneImages& images = scene.textures_.images();
    heading("Scene");
    unbroken_row("model", scene.name_);
    row("draws", fmt::format("{} solid, then {} blended; {} triangles in all", scene.solid_.size(),
                             scene.blended_.size(), triangles));
    row("geometry", fmt::format("{} vertices in one buffer, and {} indices in another",
                                scene.vertices_.size() / sizeof(SceneVertex),
                                scene.indices_.size() / sizeof(uint32_t)));
    row("images", fmt::format("{}, counting the white one", images.count()));
    row("allocations", fmt::format("{} for the geometry, and {} for the images",
                                   scene.tangents_ ? 3 : 2, images.allocations()));
}

} // namespace ff
