#pragma once

#include "image.hpp"
#include "pixels.hpp"

namespace ff {

inline constexpr const char* texture_views[]{"lit", "depth", "color"};

// The earlier options, and --texture.
OptionList texture_options();

// The picture in the file that --texture names, or the built-in one.
Pixels chosen_pixels(const Options& options);

// Scales the picture down, and says so, if it is larger than this GPU allows.
Pixels fit_to_gpu(Pixels pixels, const Gpu& gpu);

void report(const Image& texture, const VkSamplerCreateInfo& sampler);

} // namespace ff
