#version 450

layout(location = 0) in vec2 corner;
layout(location = 1) in float brightness;
layout(location = 0) out vec4 result;

void main() {
    float glow = max(1.0 - length(corner), 0.0); // 1 in the middle, and 0 at the rim.
    result = vec4(4.0, 3.0, 0.6, min(3.0 * brightness * glow * glow * glow, 1.0));
}
