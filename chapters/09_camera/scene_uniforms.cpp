#include "scene_uniforms.hpp"

#include "frame_slots.hpp"
#include "report.hpp"

#include <glm/geometric.hpp>

namespace ff {
namespace {

// Must match the block in scene.glsl, byte for byte.
struct SceneUniforms {
    glm::mat4 view;                 // At 0.
    glm::mat4 projection;           // At 64.
    alignas(16) glm::vec3 to_sun;   // At 128.
    alignas(16) glm::vec3 sunlight; // At 144, although C++ alone would say 140.
};

} // namespace

glm::vec3 sun_direction() {
    return glm::normalize(glm::vec3{2, 6, 3});
}

FrameUniforms make_scene_uniforms(const Device& device) {
    return {device, sizeof(SceneUniforms)};
}

void write_scene(FrameUniforms& uniforms, const Frame& frame, const Camera& camera,
                 VkExtent2D extent) {
    SceneUniforms scene{};
    scene.view = view_matrix(camera);
    scene.projection = projection_matrix(camera, extent);
    scene.to_sun = sun_direction();
    scene.sunlight = {1, 1, 1};
    uniforms.write(frame, &scene);
}

void report(const FrameUniforms& uniforms, const Device& device) {
    heading("Camera");
    row("uniforms", fmt::format("{} bytes a frame slot, {} apart: this GPU aligns them to {}",
                                uniforms.size(), uniforms.stride(),
                                device.gpu().properties.limits.minUniformBufferOffsetAlignment));
    row("descriptors", fmt::format("{} sets of one uniform buffer each", frames_in_flight));
    row("mouse", "drag to turn, wheel to zoom, unless --eye or --target holds it still");
}

} // namespace ff
