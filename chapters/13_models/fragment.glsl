// What model.vert and the material tell each fragment. Declare base_texture first.

layout(location = 0) in vec3 world_position;
layout(location = 1) in vec3 world_normal;
layout(location = 2) in vec2 texture_uv;
layout(location = 3) in vec4 tint;

vec4 base_color() {
    // At the edge of a triangle, a value that is mixed from its corners can overshoot.
    return clamp(tint, 0.0, 1.0) * texture(base_texture, texture_uv);
}

// Has length 1, and points out of the side that we see.
vec3 surface_normal() {
    // The steps to the next pixel down and the next to the right both lie in the triangle.
    vec3 flat_normal = cross(normalize(dFdy(world_position)), normalize(dFdx(world_position)));
    vec3 given = gl_FrontFacing ? world_normal : -world_normal;
    return normalize(length(given) > 0.0 ? given : flat_normal);
}

const uint show_depth = 1, show_normals = 2, show_color = 3;
