// For fragment shaders: what was pushed for each draw now comes from a buffer, by the same name.
#include "field.glsl"

layout(location = 5) flat in uint material;

#define draw field.materials.at[material]
