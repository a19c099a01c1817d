#include "uniforms.hpp"
#include "buffers.hpp"
#include "descriptors.hpp"
#include "frames.hpp"
#include "options.hpp"

// Must match the block in scene.glsl, byte for byte.
struct Uniforms {
    glm::mat4 view;
    glm::mat4 projection;
    alignas(16) glm::vec3 to_sun;   // At 128.
    alignas(16) glm::vec3 sunlight; // At 144, although C++ alone would say 140.
    alignas(16) glm::mat4 sun_matrix;
    glm::vec3 eye;
    VkBool32 has_panorama;
};

struct UniformSlot {
    Buffer buffer;
    VkDescriptorSet set;
};
UniformSlot uniform_slots[frames_in_flight];
VkDescriptorSetLayout uniforms_layout = VK_NULL_HANDLE;

void create_uniforms() {
    const VkDescriptorType type = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
    uniforms_layout =
        create_set_layout(type, VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT);
    for (UniformSlot& slot : uniform_slots) {
        const Uniforms blank{};
        slot.buffer =
            create_host_buffer(&blank, sizeof blank, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, at_exit);
        slot.set = allocate_set(uniforms_layout, type);
        write_buffer_descriptor(slot.set, type, slot.buffer.handle);
    }
}

glm::vec3 sun_direction() {
    const glm::vec3 day(-1, 3, 4);
    const glm::vec3 dusk(-7, 0.65F, -8);
    const glm::vec3 usual = options.at("--model").empty() ? dusk : day;
    const glm::vec3 given = point_option("--sun").value_or(usual);
    if (given == glm::vec3(0)) {
        fail("--sun takes a direction, and 0,0,0 is none");
    }
    return glm::normalize(given);
}

void write_uniforms(Camera camera, Sphere scene, Sphere shadowed) {
    static const glm::vec3 to_sun = sun_direction();
    static const bool has_panorama = !options.at("--environment").empty();
    static const bool has_sun = !has_panorama || !options.at("--sun").empty(); // It has its own.
    const Uniforms uniforms{
        .view = view_matrix(camera),
        .projection = projection_matrix(camera, scene),
        .to_sun = to_sun,
        .sunlight = glm::vec3(has_sun ? 1 : 0),
        .sun_matrix = sun_matrix(to_sun, shadowed),
        .eye = camera.eye,
        .has_panorama = has_panorama,
    };
    write_buffer(uniform_slots[slot_index()].buffer, &uniforms, sizeof uniforms);
}

VkDescriptorSet uniforms_set() {
    return uniform_slots[slot_index()].set;
}
