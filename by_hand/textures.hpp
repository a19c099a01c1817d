#pragma once

#include "images.hpp"
#include "pixels.hpp"

extern VkDescriptorSetLayout texture_layout;

void create_texture_layout();
VkSampler create_sampler(VkFilter filter, VkSamplerAddressMode across, VkSamplerAddressMode down,
                         Cleanup& owner = at_exit);
Image upload_pixels(const Pixels& pixels, Cleanup& owner = at_exit);
