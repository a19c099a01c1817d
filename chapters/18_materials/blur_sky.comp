#version 450
#extension GL_GOOGLE_include_directive : require
#include "brdf.glsl"
#include "panorama.glsl"
#include "sky.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(set = 0, binding = 0) uniform sampler2D panorama;
layout(set = 1, binding = 0, rgba16f) uniform writeonly imageCube level;

layout(push_constant) uniform Push {
    vec3 to_sun;
    float roughness;
    int count; // Of facets for each texel.
    bool has_panorama;
};

// Vulkan's order of the faces is +x, -x, +y, -y, +z, -z.
vec3 direction_of(ivec3 texel) {
    vec2 p = 2.0 * (vec2(texel.xy) + 0.5) / vec2(imageSize(level)) - 1.0;
    vec3 faces[6] = vec3[](vec3(1, -p.y, -p.x), vec3(-1, -p.y, p.x), vec3(p.x, 1, p.y),
                           vec3(p.x, -1, -p.y), vec3(p.x, -p.y, 1), vec3(-p.x, -p.y, -1));
    return normalize(faces[texel.z]);
}

// `patch_size` is how much of the sphere, whose area is 4 pi, this one sample stands for.
vec3 light_from(vec3 direction, float patch_size) {
    if (!has_panorama) {
        return sky(direction, to_sun);
    }
    vec2 size = vec2(textureSize(panorama, 0));
    float texels = patch_size / (4.0 * pi) * size.x * size.y;
    return textureLod(panorama, place_in_panorama(direction), 0.5 * log2(texels)).rgb;
}

void main() {
    ivec3 texel = ivec3(gl_GlobalInvocationID);
    vec3 normal = direction_of(texel); // We take it that the eye is in this direction too.
    vec3 right = normalize(cross(vec3(0, 1, 0), normal));
    mat3 axes = mat3(right, cross(normal, right), normal);

    float alpha = alpha_of(roughness);
    vec4 sum = vec4(0.0);
    for (int index = 0; index < count; ++index) {
        vec3 tilted = facet(index, count, alpha);
        vec3 direction = reflect(-normal, axes * tilted);
        float patch_size = 4.0 / (float(count) * distribution(tilted.z, alpha));
        sum += max(dot(normal, direction), 0.0) * vec4(light_from(direction, patch_size), 1.0);
    }
    imageStore(level, texel, sum / sum.a);
}
