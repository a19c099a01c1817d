#pragma once

#include "camera.hpp"

extern VkDescriptorSetLayout uniforms_layout;

glm::vec3 sun_direction();
void create_uniforms();
void write_uniforms(Camera camera, Sphere scene, Sphere shadowed);
VkDescriptorSet uniforms_set(); // This frame's.
