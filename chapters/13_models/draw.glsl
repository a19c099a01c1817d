layout(push_constant) uniform Draw {
    mat4 transform; // From the mesh's own space to the world.
    vec4 color;
    float alpha_cutoff;
    bool blended; // In a block, a bool takes four bytes.
    bool unlit;
    uint view;
    vec3 glow;
    float metallic;
    float roughness;
    float normal_scale;
    float occlusion_strength;
} draw;
