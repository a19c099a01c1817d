#version 450
#extension GL_GOOGLE_include_directive : require
#include "../13_models/draw.glsl"
#include "vertex.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 color;
layout(location = 4) in vec4 tangent;

void main() {
    place_vertex(draw.transform, position, normal, uv, draw.color * color, tangent);
}
