#include "field_scene.hpp"

#include "field.hpp"
#include "gpu_scene.hpp"
#include "report.hpp"

#include <algorithm>

namespace ff {
namespace {

// As field.glsl declares them. There, a structure is as aligned as a vec4 in it.
struct alignas(16) Part {
    glm::mat4 transform;
    uint32_t material;
};
struct alignas(16) StoredMaterial {
    glm::vec4 color;
    glm::vec3 glow;
    float alpha_cutoff;
    VkBool32 blended;
    VkBool32 unlit;
    uint32_t view;
    float metallic;
    float roughness;
    float normal_scale;
    float occlusion_strength;
    std::array<uint32_t, 5> textures;
};

std::vector<Part> parts_to_store(std::span<const Draw> draws) {
    std::vector<Part> parts;
    for (const Draw& draw : draws) {
        parts.push_back({draw.transform, draw.material});
    }
    return parts;
}

std::vector<StoredMaterial> materials_to_store(std::span<const Material> materials,
                                               const TextureList& list, uint32_t view) {
    std::vector<StoredMaterial> stored;
    for (const Material& material : materials) {
        stored.push_back({
            .color = material.color,
            .glow = material.glow,
            .alpha_cutoff = material.alpha_cutoff,
            .blended = material.alpha_mode == AlphaMode::blend,
            .unlit = material.unlit,
            .view = view,
            .metallic = material.metallic,
            .roughness = material.roughness,
            .normal_scale = material.normal_scale,
            .occlusion_strength = material.occlusion_strength,
            .textures = list.places[material.texture],
        });
    }
    return stored;
}

const FieldSettings& checked(const FieldSettings& settings, const Scene& model) {
    check_copies(model, settings.copies);
    return settings;
}

// Empty if the textures can be bound as one array.
std::string why_not_bindless(const FieldSettings& settings, const TextureList& list) {
    const uint32_t capacity = settings.abilities.array_capacity;
    if (!settings.bindless_wanted) {
        return "--bindless is off";
    }
    if (capacity == 0) {
        return "this GPU lacks descriptor indexing";
    }
    return list.pairs.size() > capacity ? fmt::format("this GPU binds only {} at once", capacity)
                                        : "";
}

std::optional<TextureArray> array_if_possible(const Device& device, const FieldSettings& settings,
                                              const TextureList& list,
                                              const SceneTextures& textures) {
    if (!why_not_bindless(settings, list).empty()) {
        return std::nullopt;
    }
    return TextureArray{device, settings.abilities.array_capacity, list, textures};
}

} // namespace

FieldScene::FieldScene(const Uploader& uploader, Scene model, const FieldSettings& settings)
    : name_{model.name},
      settings_{checked(settings, model)},
      model_bounds_{model.bounds},
      parts_{std::move(model.draws)},
      materials_{std::move(model.materials)},
      textures_{uploader, model},
      texture_list_{list_textures(model.textures)},
      array_{array_if_possible(uploader.device(), settings, texture_list_, textures_)},
      plan_{plan_batches(parts_, materials_,
                         {settings.copies, settings.abilities.draws_at_once, is_bindless()})},
      indices_{upload_all(uploader, std::move(model.indices), VK_BUFFER_USAGE_INDEX_BUFFER_BIT)},
      vertices_{uploader, std::move(model.vertices)},
      tangents_{uploader, std::move(model.tangents)},
      stored_parts_{uploader, parts_to_store(parts_)},
      stored_materials_{uploader, materials_to_store(materials_, texture_list_, settings.view)},
      copies_{uploader, place_copies(model.bounds, settings.copies)},
      seen_{uploader, settings.copies, plan_.draws},
      casting_{uploader, settings.copies, plan_.draws} {}

std::span<const Batch> FieldScene::blended_from(glm::vec3 eye) {
    std::sort(plan_.blended.begin(), plan_.blended.end(), [&](Batch one, Batch other) {
        return lies_behind(parts_[one.first_part], parts_[other.first_part], eye);
    });
    return plan_.blended;
}

void FieldScene::draw(VkCommandBuffer commands, VkPipelineLayout layout,
                      std::span<const Batch> batches, const DrawList& list) const {
    FieldConstants constants{
        .vertices = vertices_.address(),
        .tangents = tangents_.address(),
        .parts = stored_parts_.address(),
        .materials = stored_materials_.address(),
        .copies = copies_.address(),
        .kept = list.kept.address(),
        .copy_count = settings_.copies,
    };
    vkCmdBindIndexBuffer(commands, indices_.handle(), 0, VK_INDEX_TYPE_UINT32);
    // [batches]
    VkDescriptorSet bound = VK_NULL_HANDLE;
    for (const Batch& batch : batches) {
        const Draw& first = parts_[batch.first_part];
        const Material& material = materials_[first.material];
        VkDescriptorSet textures = array_ ? array_->set() : textures_.set(material.texture);
        if (std::exchange(bound, textures) != textures) {
            vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 1, 1,
                                    &textures, 0, nullptr);
        }
        constants.first_part = batch.first_part;
        vkCmdPushConstants(commands, layout, field_constants.stageFlags, 0, sizeof constants,
                           &constants);
        set_sides(commands, first, material);
        constexpr VkDeviceSize stride = sizeof(VkDrawIndexedIndirectCommand);
        vkCmdDrawIndexedIndirect(commands, list.draws.handle(), batch.first_part * stride,
                                 batch.parts, stride);
    }
    // [end]
}

void report(const FieldScene& scene) {
    const FieldSettings& settings = scene.settings_;
    const size_t calls = scene.plan_.solid.size() + scene.plan_.blended.size();
    const std::string why = why_not_bindless(settings, scene.texture_list_);
    heading("Field");
    unbroken_row("model", scene.name_);
    row("copies", fmt::format("{}; parts in each: {}", settings.copies, scene.parts_.size()));
    row("indirect calls",
        fmt::format("{} for the camera{}", calls,
                    settings.abilities.draws_at_once > 1 ? "" : ": this GPU lacks multi-draw"));
    row("textures", fmt::format("{}, bound {}", scene.texture_list_.pairs.size(),
                                why.empty() ? "once, as an array" : "for each material: " + why));
}

void report_kept(const Device& device, const FieldScene& scene) {
    heading("Culling");
    row("last kept",
        fmt::format("{} for the camera and {} for the sun, of {}",
                    read_kept(device, scene.seen()).size(),
                    read_kept(device, scene.casting()).size(), scene.settings().copies));
}

} // namespace ff
