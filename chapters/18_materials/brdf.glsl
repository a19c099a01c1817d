const float pi = 3.14159265;

struct Surface {
    vec3 albedo;
    float metallic;
    float roughness;
    vec3 normal;
};

// How widely the facets' slopes spread. At 0, a highlight would be infinitely small and bright.
float alpha_of(float roughness) {
    return pow(clamp(roughness, 0.05, 1.0), 2.0);
}

// D: how crowded the facets are that face half-way between the eye and the light.
float distribution(float n_dot_h, float alpha) {
    float a2 = alpha * alpha;
    float bottom = max(n_dot_h * n_dot_h * (a2 - 1.0) + 1.0, a2);
    return a2 / (pi * bottom * bottom);
}

// One half of V: facets hide one another from a low eye, and from a low light.
float visibility(float cosine, float alpha) {
    float a2 = alpha * alpha;
    return 1.0 / (cosine + sqrt(a2 + (1.0 - a2) * cosine * cosine));
}

// How far a facet is on the way to being a perfect mirror, as anything is at a glancing angle.
float glancing(float v_dot_h) {
    return pow(clamp(1.0 - v_dot_h, 0.0, 1.0), 5.0);
}

// The light that reaches the eye, from a sun that would make a matt white surface facing it 1.
vec3 reflected_sun(Surface surface, vec3 to_eye, vec3 to_sun) {
    float n_dot_l = dot(surface.normal, to_sun);
    vec3 between = to_eye + to_sun;
    if (n_dot_l <= 0.0 || length(between) == 0.0) {
        return vec3(0.0);
    }
    vec3 halfway = normalize(between);
    float alpha = alpha_of(surface.roughness);
    float specular = distribution(max(dot(surface.normal, halfway), 0.0), alpha) *
                     visibility(n_dot_l, alpha) *
                     visibility(abs(dot(surface.normal, to_eye)), alpha);

    float glance = glancing(dot(to_eye, halfway));
    vec3 dielectric = mix(surface.albedo / pi, vec3(specular), mix(0.04, 1.0, glance));
    vec3 metal = specular * mix(surface.albedo, vec3(1.0), glance);
    return pi * n_dot_l * mix(dielectric, metal, surface.metallic);
}

// The normal of one facet in `count`, of a surface that faces along z. They crowd as D says.
vec3 facet(int index, int count, float alpha) {
    float share = (float(index) + 0.5) / float(count);
    float cosine = sqrt((1.0 - share) / (1.0 + (alpha * alpha - 1.0) * share));
    float angle = 2.39996 * float(index); // As the seeds of a sunflower go round.
    return vec3(sqrt(max(1.0 - cosine * cosine, 0.0)) * vec2(cos(angle), sin(angle)), cosine);
}
