layout(set = 0, binding = 0) uniform Scene {
    mat4 view;
    mat4 projection;
    vec3 to_sun;
    vec3 sunlight;
} scene;

// The light on a surface that faces this way. Even the shade gets some.
vec3 light_on(vec3 normal) {
    float facing = max(dot(normalize(normal), scene.to_sun), 0.0);
    return scene.sunlight * (0.3 + 0.7 * facing);
}
