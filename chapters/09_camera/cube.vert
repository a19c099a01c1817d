#version 450
#extension GL_GOOGLE_include_directive : require
#include "scene.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

layout(push_constant) uniform Push {
    mat4 model;
};

layout(location = 0) out vec3 vertex_color;

void main() {
    gl_Position = scene.projection * scene.view * model * vec4(position, 1.0);

    vec3 paint = 0.5 + 0.5 * position; // Red grows along x, green along y and blue along z.
    vertex_color = paint * light_on(mat3(model) * normal);
}
