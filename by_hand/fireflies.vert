#version 450
#extension GL_GOOGLE_include_directive : require
#include "scene.glsl"

layout(location = 0) in vec3 position; // All three change with each instance.
layout(location = 1) in float age;
layout(location = 2) in float size;

layout(push_constant) uniform Sphere {
    vec3 centre;
    float radius;
};

layout(location = 0) out vec2 corner;
layout(location = 1) out float brightness;

const vec2 square[6] =
    vec2[](vec2(-1, -1), vec2(1, -1), vec2(1, 1), vec2(-1, -1), vec2(1, 1), vec2(-1, 1));

void main() {
    corner = square[gl_VertexIndex];
    brightness = 0.6 + 0.4 * sin(2.0 * age);
    // In the camera's space, x and y run across the screen. So the square always faces us.
    vec4 place = scene.view * vec4(centre + radius * position, 1.0);
    place.xy += radius * size * corner;
    gl_Position = scene.projection * place;
}
