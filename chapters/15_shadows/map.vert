#version 450

layout(location = 0) out vec2 uv;

// One triangle, so large that the whole viewport lies inside it.
const vec2 corners[3] = vec2[](vec2(0.0, 0.0), vec2(2.0, 0.0), vec2(0.0, 2.0));

void main() {
    uv = corners[gl_VertexIndex];
    gl_Position = vec4(2.0 * uv - 1.0, 0.0, 1.0);
}
