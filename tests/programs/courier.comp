#version 450
#extension GL_EXT_buffer_reference : require

layout(buffer_reference) buffer Groups { uint x, y, z; };
layout(push_constant) uniform Addresses { Groups groups; };

void main() {
    groups.x = groups.y = groups.z = 0;
}
