// The light on a white surface that faces the sun. A low sun shines through more air, which
// scatters its blue away.
vec3 sun_color(vec3 to_sun) {
    float air = 1.0 / (max(to_sun.y, 0.0) + 0.1);
    return 2.0 * exp(-air * vec3(0.07, 0.22, 0.45)) * smoothstep(-0.05, 0.02, to_sun.y);
}

// The light from this direction, with no clouds and no sun's disc.
vec3 clear_sky(vec3 direction, vec3 to_sun) {
    float day = smoothstep(0.0, 0.6, to_sun.y);
    float sunward = max(0.5 + 0.5 * dot(direction, to_sun), 0.0);
    vec3 zenith = mix(vec3(0.02, 0.07, 0.19), vec3(0.08, 0.2, 0.6), day);
    vec3 dusk = mix(vec3(0.42, 0.26, 0.34), vec3(1.2, 0.36, 0.08), pow(sunward, 8.0));
    vec3 horizon = mix(dusk, vec3(0.55, 0.7, 0.9), day);
    vec3 color = mix(zenith, horizon, exp(-8.0 * abs(direction.y)));
    color += 0.7 * pow(sunward, 500.0) * sun_color(to_sun);
    return color * exp2(8.0 * min(to_sun.y, 0.0)); // Night falls.
}

// Smooth bumps, from 0 to 1, about one unit apart.
float noise(vec2 place) {
    vec2 cell = floor(place);
    vec4 seeds = dot(cell, vec2(1.0, 57.0)) + vec4(0.0, 1.0, 57.0, 58.0);
    vec4 heights = fract(fract(0.137 * seeds) * (17.0 + 43.0 * fract(0.0731 * seeds)));
    vec2 along = smoothstep(0.0, 1.0, place - cell);
    return mix(mix(heights.x, heights.y, along.x), mix(heights.z, heights.w, along.x), along.y);
}

// A thin ceiling of cloud, which the sun lights from its own side.
vec3 cloudy_sky(vec3 direction, vec3 to_sun) {
    vec2 place = direction.xz / (direction.y + 0.12) * vec2(0.9, 1.7);
    float bumps = 0.55 * noise(place) + 0.3 * noise(2.3 * place) + 0.15 * noise(6.1 * place);
    float cover = smoothstep(0.48, 0.8, bumps) * smoothstep(0.0, 0.1, direction.y);
    float sunward = max(0.5 + 0.5 * dot(direction, to_sun), 0.0);
    vec3 clear = clear_sky(direction, to_sun);
    vec3 cloud = 0.4 * clear + (0.3 + 0.7 * pow(sunward, 12.0)) * sun_color(to_sun);
    return mix(clear, cloud, 0.8 * cover);
}

// Beneath the horizon is the sea, which mirrors the sky, and best at a glancing angle.
vec3 sky(vec3 direction, vec3 to_sun) {
    float mirrored = direction.y >= 0.0 ? 1.0 : 0.1 + 0.4 * pow(max(1.0 + direction.y, 0.0), 5.0);
    return mirrored * cloudy_sky(vec3(direction.x, abs(direction.y), direction.z), to_sun);
}

vec3 sun_disc(vec3 direction, vec3 to_sun) {
    float inside = smoothstep(0.9998, 0.99985, dot(direction, to_sun)) * step(0.0, direction.y);
    return 40.0 * inside * sun_color(to_sun);
}
