// The sun's fragment shader. Declare draw and base_texture first.
layout(location = 0) in vec2 texture_uv;
layout(location = 1) in float alpha;

void main() {
    bool masked = draw.alpha_cutoff > 0.0;
    if (masked && alpha * texture(base_texture, texture_uv).a < draw.alpha_cutoff) {
        discard; // The sun shines through the hole.
    }
}
