#version 450

layout(set = 0, binding = 0) uniform Tints { vec4 tints[2]; };
layout(set = 0, binding = 2) uniform sampler2D picture;
layout(push_constant) uniform Push { float size; uint tint; };
layout(location = 0) out vec4 colour;

void main() {
    colour = tints[tint] * textureLod(picture, vec2(0.5), 1.0);
}
