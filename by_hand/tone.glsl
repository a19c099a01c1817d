// Squeezes any amount of light into 0 to 1. Middle grey, 0.18, stays as it is.
vec3 tone_curve(vec3 light) {
    vec3 steeper = pow(light, vec3(1.4)); // More contrast than with no power at all.
    return steeper / (steeper + 0.413);
}

// A lens scatters a little of all light. It shows only around what is very bright.
vec3 develop(vec3 sharp, vec3 blurred, float exposure) {
    return tone_curve(exposure * mix(sharp, blurred, 0.08));
}
