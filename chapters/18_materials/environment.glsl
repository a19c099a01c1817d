layout(set = 3, binding = 1) uniform samplerCube blurred_sky;
layout(set = 3, binding = 2) uniform sampler2D reflectance;

// The light that reaches the eye from all of the sky, by way of this surface.
vec3 reflected_sky(Surface surface, vec3 to_eye) {
    float roughest = float(textureQueryLevels(blurred_sky) - 1); // The last mip level.
    float level = roughest * sqrt(surface.roughness);
    vec3 mirrored = textureLod(blurred_sky, reflect(-to_eye, surface.normal), level).rgb;
    vec3 all_around = textureLod(blurred_sky, surface.normal, roughest).rgb;

    float n_dot_v = abs(dot(surface.normal, to_eye));
    vec2 shares = textureLod(reflectance, vec2(n_dot_v, surface.roughness), 0.0).rg;
    vec3 dielectric = mix(surface.albedo * all_around, mirrored, 0.04 * shares.x + shares.y);
    vec3 metal = mirrored * (surface.albedo * shares.x + shares.y);
    return mix(dielectric, metal, surface.metallic);
}
