// For vertex shaders: which part of which copy this is.
#include "field.glsl"

layout(location = 5) flat out uint material;

// Each draw of a batch starts counting its instances one whole field later than the last.
Part placed_part() {
    uint instance = uint(gl_InstanceIndex);
    Part part = field.parts.at[field.first_part + instance / field.copy_count];
    uint copy = field.kept.at[instance % field.copy_count];
    return Part(field.copies.at[copy].transform * part.transform, part.material);
}
