layout(set = 0, binding = 0) uniform Scene {
    mat4 view;
    mat4 projection;
    vec3 to_sun;
    vec3 sunlight;
    mat4 sun_matrix;
    vec3 eye;
    bool has_panorama;
} scene;
