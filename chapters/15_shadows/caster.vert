#version 450
#extension GL_GOOGLE_include_directive : require
#include "../13_models/draw.glsl"

layout(set = 0, binding = 0) uniform Sun {
    mat4 sun_matrix;
};

layout(location = 0) in vec3 position;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 color;

layout(location = 0) out vec2 texture_uv;
layout(location = 1) out float alpha;

void main() {
    gl_Position = sun_matrix * (draw.transform * vec4(position, 1.0));
    texture_uv = uv;
    alpha = draw.color.a * color.a;
}
