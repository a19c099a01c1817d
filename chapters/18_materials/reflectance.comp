#version 450
#extension GL_GOOGLE_include_directive : require
#include "brdf.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(set = 1, binding = 0, rgba16f) uniform writeonly image2D table;

// How much of a white sky a surface mirrors, by the eye's angle (across) and roughness (down).
// Red is the share that takes the surface's colour, and green the share that stays white.
void main() {
    ivec2 texel = ivec2(gl_GlobalInvocationID.xy);
    vec2 place = (vec2(texel) + 0.5) / vec2(imageSize(table));
    vec3 to_eye = vec3(sqrt(1.0 - place.x * place.x), 0.0, place.x);
    float alpha = alpha_of(place.y);

    const int count = 256;
    vec2 shares = vec2(0.0);
    for (int index = 0; index < count; ++index) {
        vec3 halfway = facet(index, count, alpha);
        vec3 to_light = reflect(-to_eye, halfway);
        if (to_light.z > 0.0) {
            float v_dot_h = dot(to_eye, halfway);
            float seen = visibility(to_light.z, alpha) * visibility(to_eye.z, alpha);
            float weight = 4.0 * seen * to_light.z * v_dot_h / halfway.z / float(count);
            shares += weight * vec2(1.0 - glancing(v_dot_h), glancing(v_dot_h));
        }
    }
    imageStore(table, texel, vec4(shares / max(shares.x + shares.y, 1.0), 0.0, 0.0));
}
