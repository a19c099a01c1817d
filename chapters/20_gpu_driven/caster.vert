#version 450
#extension GL_GOOGLE_include_directive : require
#include "instance.glsl"

#include "../18_materials/scene.glsl"

layout(location = 0) out vec2 texture_uv;
layout(location = 1) out float alpha;

void main() {
    Part part = placed_part();
    material = part.material;

    SceneVertex vertex = field.vertices.at[gl_VertexIndex];
    gl_Position = scene.sun_matrix * (part.transform * vec4(vertex.position_and_normal_x.xyz, 1.0));
    texture_uv = vertex.uv;
    alpha = field.materials.at[part.material].color.a * vertex.color.a;
}
