#version 450

layout(location = 0) out vec2 uv; // From 0 to 1 across the picture.

// One triangle, so large that the picture is just its corner.
const vec2 corners[3] = vec2[](vec2(0, 0), vec2(2, 0), vec2(0, 2));

void main() {
    uv = corners[gl_VertexIndex];
    gl_Position = vec4(2.0 * uv - 1.0, 1.0, 1.0); // On the far plane.
}
