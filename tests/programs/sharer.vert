#version 450
// A lit cube, whose outline and shades both change as it turns.

layout(location = 0) in float angle;
layout(location = 0) out vec3 color;

const vec2 corners[6] = vec2[](vec2(-1, -1), vec2(1, 1), vec2(1, -1),
                               vec2(-1, -1), vec2(-1, 1), vec2(1, 1));

vec3 on_face(vec3 point, int face) {
    point = face < 3 ? point : vec3(point.yx, -point.z);
    point = face % 3 == 0 ? point : face % 3 == 1 ? point.yzx : point.zxy;
    point.xz = mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * point.xz;
    point.yz = mat2(0.9, 0.436, -0.436, 0.9) * point.yz;
    return point;
}

void main() {
    int face = gl_VertexIndex / 6;
    vec3 position = on_face(vec3(corners[gl_VertexIndex % 6], 1), face);
    float light = max(dot(on_face(vec3(0, 0, 1), face), vec3(0.4, -0.5, -0.77)), 0.0);
    gl_Position = vec4(0.4 * position.xy, 0.5 + 0.2 * position.z, 1);
    color = vec3(0.6, 0.4, 0.3) * (0.15 + 0.85 * light);
}
