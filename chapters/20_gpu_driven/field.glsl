// The buffers that a field is drawn from. Each structure must match its namesake in C++.
#extension GL_EXT_buffer_reference : require

// C++ packs two vec3 and a vec2 more tightly than GLSL can without scalarBlockLayout.
struct SceneVertex {
    vec4 position_and_normal_x;
    vec2 normal_yz;
    vec2 uv;
    vec4 color;
};

struct Part {
    mat4 transform;
    uint material;
};

struct StoredMaterial {
    vec4 color;
    vec3 glow;
    float alpha_cutoff;
    bool blended;
    bool unlit;
    uint view;
    float metallic;
    float roughness;
    float normal_scale;
    float occlusion_strength;
    uint textures[5]; // Places in the array of all textures.
};

#include "copies.glsl"

layout(buffer_reference, std430) readonly buffer Vertices { SceneVertex at[]; };
layout(buffer_reference, std430) readonly buffer Tangents { vec4 at[]; };
layout(buffer_reference, std430) readonly buffer Parts { Part at[]; };
layout(buffer_reference, std430) readonly buffer Materials { StoredMaterial at[]; };
layout(buffer_reference, std430) readonly buffer Kept { uint count; uint at[]; };

layout(push_constant) uniform FieldConstants {
    Vertices vertices;
    Tangents tangents;
    Parts parts;
    Materials materials;
    Copies copies;
    Kept kept;
    uint copy_count;
    uint first_part; // Of this batch.
} field;
