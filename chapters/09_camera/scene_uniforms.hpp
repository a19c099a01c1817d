#pragma once

#include "camera.hpp"
#include "frame_uniforms.hpp"

namespace ff {

// The way to the sun, with length 1.
glm::vec3 sun_direction();

// The camera and the sun, as scene.glsl declares them.
FrameUniforms make_scene_uniforms(const Device& device);
void write_scene(FrameUniforms& uniforms, const Frame& frame, const Camera& camera,
                 VkExtent2D extent);

void report(const FrameUniforms& uniforms, const Device& device);

} // namespace ff
