#pragma once

#include "batches.hpp"
#include "draw_list.hpp"
#include "field_options.hpp"
#include "texture_array.hpp"

namespace ff {

// All that changes from one batch to the next, as field.glsl declares it.
struct FieldConstants {
    VkDeviceAddress vertices;
    VkDeviceAddress tangents;
    VkDeviceAddress parts;
    VkDeviceAddress materials;
    VkDeviceAddress copies;
    VkDeviceAddress kept;
    uint32_t copy_count;
    uint32_t first_part;
};

constexpr VkPushConstantRange field_constants{
    .stageFlags = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT,
    .offset = 0,
    .size = sizeof(FieldConstants),
};

// Many copies of a model in the GPU's memory, and the commands that draw them.
class FieldScene {
public:
    // The model's materials must be whole.
    FieldScene(const Uploader& uploader, Scene model, const FieldSettings& settings);

    const FieldSettings& settings() const { return settings_; }
    Sphere model_bounds() const { return model_bounds_; }
    bool is_bindless() const { return array_.has_value(); }

    const AddressedBuffer& copies() const { return copies_; }
    const DrawList& seen() const { return seen_; }       // By the camera.
    const DrawList& casting() const { return casting_; } // Seen by the sun.

    // The opaque and masked parts; and the blended ones, with the first copy's farthest first.
    std::span<const Batch> solid() const { return plan_.solid; }
    std::span<const Batch> blended_from(glm::vec3 eye);

    // Draws those parts of each copy in the list. This binds set 1.
    void draw(VkCommandBuffer commands, VkPipelineLayout layout, std::span<const Batch> batches,
              const DrawList& list) const;

    friend void report(const FieldScene& scene);

private:
    std::string name_;
    FieldSettings settings_;
    Sphere model_bounds_;
    std::vector<Draw> parts_;
    std::vector<Material> materials_;

    SceneTextures textures_;
    TextureList texture_list_;
    std::optional<TextureArray> array_;
    BatchPlan plan_;

    Buffer indices_;
    AddressedBuffer vertices_;
    AddressedBuffer tangents_;
    AddressedBuffer stored_parts_;
    AddressedBuffer stored_materials_;
    AddressedBuffer copies_;
    DrawList seen_;
    DrawList casting_;
};

void report(const FieldScene& scene);

// What the last frame kept, read back from the GPU.
void report_kept(const Device& device, const FieldScene& scene);

} // namespace ff
