#extension GL_EXT_buffer_reference : require

layout(buffer_reference, std430) readonly buffer Copies {
    mat4 at[];
};

struct Draw {
    mat4 transform; // From the mesh's own space to the model's.
    vec4 color;
    vec3 emission;
    float alpha_cutoff;
    bool unlit; // In a block, a bool takes four bytes.
    float metallic;
    float roughness;
    float normal_scale;
    float occlusion_strength;
    uint color_map, metal_rough_map, normal_map, occlusion_map, emission_map;
};

layout(buffer_reference, std430) readonly buffer Draws {
    Draw at[];
};

// Must match Vertex in model.hpp. A second vec3 would start at 16, and ours is at 12.
struct Vertex {
    vec3 position;
    float normal[3];
    vec2 uv;
    vec4 color;
    vec4 tangent;
};

layout(buffer_reference, std430) readonly buffer Vertices {
    Vertex at[];
};

layout(push_constant) uniform Pushed {
    Vertices vertices;
    Draws draws;
    Copies copies;
} pushed;
