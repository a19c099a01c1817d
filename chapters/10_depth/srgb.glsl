// Chapter 6's fallback, for any fragment shader to include.
layout(constant_id = 0) const bool must_encode = false;

vec3 for_screen(vec3 light) {
    vec3 curved = 1.055 * pow(max(light, 0.0), vec3(1.0 / 2.4)) - 0.055;
    return must_encode ? mix(curved, 12.92 * light, lessThan(light, vec3(0.0031308))) : light;
}
