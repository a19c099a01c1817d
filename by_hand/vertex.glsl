layout(location = 5) flat out uint draw_number;

Vertex vertex = pushed.vertices.at[gl_VertexIndex];
Draw draw = pushed.draws.at[gl_InstanceIndex >> 17];
mat4 transform = pushed.copies.at[gl_InstanceIndex & 0x1FFFF] * draw.transform;
