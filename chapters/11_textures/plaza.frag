#version 450
#extension GL_GOOGLE_include_directive : require
#include "plaza.glsl"

void main() {
    paint(texture(picture, uv));
}
