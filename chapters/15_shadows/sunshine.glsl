// Declare shadow_map before including this.

// 1 if the sun saw nothing nearer there, and otherwise 0.
float hard_sunshine(vec3 place) {
    float nearest = textureLod(shadow_map, place.xy, 0.0).r;
    return place.z <= nearest ? 1.0 : 0.0;
}

// How much of a square around the place, two texels a side, is in the sun.
float soft_sunshine(vec3 place) {
    vec2 size = vec2(textureSize(shadow_map, 0));
    vec2 here = place.xy * size; // In texels.
    float lit_area = 0.0;
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            vec2 middle = floor(here) + vec2(x, y) + 0.5;
            vec2 overlap = clamp(1.5 - abs(middle - here), 0.0, 1.0);
            lit_area += overlap.x * overlap.y * hard_sunshine(vec3(middle / size, place.z));
        }
    }
    return lit_area / 4.0;
}

const uint show_acne = 5, show_hard = 6;
