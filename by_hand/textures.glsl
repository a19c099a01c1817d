#extension GL_EXT_nonuniform_qualifier : require

layout(set = 1, binding = 0) uniform sampler2D textures[];
layout(location = 5) flat in uint draw_number;

Draw draw = pushed.draws.at[draw_number];

vec4 look_up(uint which, vec2 uv) {
    return texture(textures[nonuniformEXT(which)], uv);
}
