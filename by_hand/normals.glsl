// Which way u grows along this triangle, for a mesh that has no tangents. w is as in glTF.
vec4 tangent_from_slopes(vec3 position, vec2 uv, vec3 normal) {
    vec3 across = dFdx(position);
    vec3 down = dFdy(position);
    vec2 uv_across = dFdx(uv);
    vec2 uv_down = dFdy(uv);
    float turn = sign(uv_across.x * uv_down.y - uv_across.y * uv_down.x);
    vec3 along_u = turn * (uv_down.y * across - uv_across.y * down);
    vec3 along_v = turn * (uv_across.x * down - uv_down.x * across);
    // A normal map's green points up the picture, and v counts down.
    return vec4(along_u, dot(cross(normal, along_u), along_v) > 0.0 ? -1.0 : 1.0);
}

// `texel` is from a normal map. Its red, green and blue lie along three axes of the surface.
vec3 bend_normal(vec3 normal, vec4 tangent, vec3 texel, float scale) {
    vec3 right = tangent.xyz - normal * dot(normal, tangent.xyz);
    vec3 local = (2.0 * texel - 1.0) * vec3(scale, scale, 1.0);
    if (!(length(right) > 0.0) || length(local) == 0.0) {
        return normal;
    }
    right = normalize(right);
    vec3 up = cross(normal, right) * (tangent.w < 0.0 ? -1.0 : 1.0);
    return normalize(mat3(right, up, normal) * local);
}
