#version 450
#extension GL_GOOGLE_include_directive : require
#include "stored_draw.glsl"

#include "../18_materials/textures.glsl"

#include "../18_materials/shading.glsl"
