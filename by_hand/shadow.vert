#version 450
#extension GL_GOOGLE_include_directive : require
#include "draw.glsl"
#include "scene.glsl"
#include "vertex.glsl"

layout(location = 0) out float alpha;
layout(location = 1) out vec2 texture_uv;

void main() {
    draw_number = gl_InstanceIndex >> 17;
    gl_Position = scene.sun_matrix * (transform * vec4(vertex.position, 1.0));
    alpha = draw.color.a * vertex.color.a;
    texture_uv = vertex.uv;
}
