#version 450
#extension GL_GOOGLE_include_directive : require
#include "../13_models/draw.glsl"
#include "../13_models/textures.glsl"

#include "holes.glsl"
