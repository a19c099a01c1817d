#version 450
#extension GL_GOOGLE_include_directive : require
#include "panorama.glsl"
#include "scene.glsl"
#include "sky.glsl"

layout(set = 3, binding = 0) uniform sampler2D panorama;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 result;

void main() {
    // Undo the projection, and then the view's turn.
    vec2 lens = vec2(scene.projection[0][0], scene.projection[1][1]);
    vec3 direction = normalize(transpose(mat3(scene.view)) * vec3((2.0 * uv - 1.0) / lens, -1.0));
    if (scene.has_panorama) {
        result = vec4(textureLod(panorama, place_in_panorama(direction), 0.0).rgb, 1.0);
    } else {
        result = vec4(sky(direction, scene.to_sun) + sun_disc(direction, scene.to_sun), 1.0);
    }
}
