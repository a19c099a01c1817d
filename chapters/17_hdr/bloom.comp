#version 450

layout(local_size_x = 8, local_size_y = 8) in;

layout(set = 0, binding = 0) uniform sampler2D source;
layout(set = 1, binding = 0, rgba16f) uniform image2D target;

layout(push_constant) uniform Push {
    float keep; // The share of the target's own colour that stays.
};

void main() {
    ivec2 texel = ivec2(gl_GlobalInvocationID.xy);
    if (any(greaterThanEqual(texel, imageSize(target)))) {
        return;
    }
    vec2 uv = (vec2(texel) + 0.5) / vec2(imageSize(target));
    vec2 reach = 0.75 / vec2(textureSize(source, 0));

    // The sampler blends four texels for each of these, so they cover sixteen.
    vec4 blurred = 0.25 * (textureLod(source, uv + reach * vec2(-1, -1), 0.0) +
                           textureLod(source, uv + reach * vec2(1, -1), 0.0) +
                           textureLod(source, uv + reach * vec2(-1, 1), 0.0) +
                           textureLod(source, uv + reach * vec2(1, 1), 0.0));
    if (keep > 0.0) {
        blurred = mix(blurred, imageLoad(target, texel), keep);
    }
    imageStore(target, texel, blurred);
}
