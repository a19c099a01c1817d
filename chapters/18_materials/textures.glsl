#include "../13_models/textures.glsl"

layout(set = 1, binding = 2) uniform sampler2D metal_rough_map;
layout(set = 1, binding = 3) uniform sampler2D normal_map;
layout(set = 1, binding = 4) uniform sampler2D occlusion_map;
