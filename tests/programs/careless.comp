#version 450

layout(set = 0, binding = 1) buffer Drift { float drift; };
layout(push_constant) uniform Push { float size; uint tint; uint restart; };

void main() {
    drift = restart != 0 ? 0.0 : 0.5 * drift + 0.01;
}
