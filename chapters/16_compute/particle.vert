#version 450
#extension GL_GOOGLE_include_directive : require
#include "../09_camera/scene.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in float size;
layout(location = 2) in float warmth;

layout(location = 0) out vec3 star_color;

const vec2 diamond[4] = vec2[](vec2(0.0, 1.0), vec2(1.0, 0.0), vec2(-1.0, 0.0), vec2(0.0, -1.0));
const vec3 blue = vec3(0.12, 0.32, 1.0), pink = vec3(0.9, 0.45, 0.7), gold = vec3(1.0, 0.85, 0.45);

void main() {
    // In the camera's space, x and y run across the screen. So the diamond always faces us.
    vec4 corner = scene.view * vec4(position, 1.0);
    corner.xy += size * diamond[gl_VertexIndex];
    gl_Position = scene.projection * corner;

    star_color = warmth < 0.5 ? mix(blue, pink, 2.0 * warmth) : mix(pink, gold, 2.0 * warmth - 1.0);
}
