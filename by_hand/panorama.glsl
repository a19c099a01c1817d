// A panorama is a map of the whole sky: u goes once round, and v from overhead to underfoot.
vec2 place_in_panorama(vec3 direction) {
    float round_about = direction.xz == vec2(0.0) ? 0.0 : atan(direction.x, -direction.z);
    return vec2(0.5 + round_about / 6.2831853, acos(clamp(direction.y, -1.0, 1.0)) / 3.1415927);
}
