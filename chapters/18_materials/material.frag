#version 450
#extension GL_GOOGLE_include_directive : require
#include "../13_models/draw.glsl"
#include "textures.glsl"

#include "shading.glsl"
