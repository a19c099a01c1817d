#version 450
#extension GL_GOOGLE_include_directive : require
#include "../11_textures/plaza.glsl"

const uint show_mips = 3;
const uint show_aliasing = 4;

// Red for level 0, then yellow, green, cyan, blue and magenta, and round again.
const vec3 level_colors[6] = vec3[](vec3(1, 0, 0), vec3(1, 1, 0), vec3(0, 1, 0), vec3(0, 1, 1),
                                    vec3(0, 0, 1), vec3(1, 0, 1));

void main() {
    if (show == show_mips) {
        int level = int(textureQueryLod(picture, uv).x + 0.5);
        pixel = vec4(level_colors[level % 6], 1.0);
    } else if (show == show_aliasing) {
        vec4 chosen = texture(picture, uv);
        paint(uv.x < 0.5 ? textureLod(picture, uv, 0.0) : chosen); // Level 0 on one side.
    } else {
        paint(texture(picture, uv));
    }
}
