#version 450
#extension GL_GOOGLE_include_directive : require
#include "instance.glsl"

#include "../18_materials/vertex.glsl"

void main() {
    Part part = placed_part();
    material = part.material;

    SceneVertex vertex = field.vertices.at[gl_VertexIndex];
    vec3 position = vertex.position_and_normal_x.xyz;
    vec3 normal = vec3(vertex.position_and_normal_x.w, vertex.normal_yz);
    vec4 color = field.materials.at[part.material].color * vertex.color;
    vec4 tangent = field.tangents.at[gl_VertexIndex];
    place_vertex(part.transform, position, normal, vertex.uv, color, tangent);
}
