// [fragment-shader]
#version 450

// Set when the pipeline is created: true if the image's format will not encode for us.
layout(constant_id = 0) const bool must_encode = false;

layout(location = 0) in vec3 color; // Blended from the three vertices.
layout(location = 0) out vec4 pixel;

// The sRGB curve: a short straight part near black, then a power.
vec3 encode_srgb(vec3 light) {
    vec3 curved = 1.055 * pow(max(light, 0.0), vec3(1.0 / 2.4)) - 0.055;
    return mix(curved, 12.92 * light, lessThan(light, vec3(0.0031308)));
}

void main() {
    pixel = vec4(must_encode ? encode_srgb(color) : color, 1.0);
}
// [end]
