struct Copy {
    mat4 transform;
    vec4 bounds; // A centre, and a radius.
};

layout(buffer_reference, std430) readonly buffer Copies { Copy at[]; };
