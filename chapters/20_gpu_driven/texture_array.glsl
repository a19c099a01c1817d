// The five textures, by their old names, out of one array. Declare draw first.
#extension GL_EXT_nonuniform_qualifier : require

layout(set = 1, binding = 0) uniform sampler2D all_textures[];

// The index comes by way of a vertex, so we promise nothing about the next fragment's.
#define base_texture all_textures[nonuniformEXT(draw.textures[0])]
#define glow_texture all_textures[nonuniformEXT(draw.textures[1])]
#define metal_rough_map all_textures[nonuniformEXT(draw.textures[2])]
#define normal_map all_textures[nonuniformEXT(draw.textures[3])]
#define occlusion_map all_textures[nonuniformEXT(draw.textures[4])]
