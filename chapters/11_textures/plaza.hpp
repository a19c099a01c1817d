#pragma once

#include "camera.hpp"
#include "geometry.hpp"
#include "pipeline.hpp"

namespace ff {

// A cube with sides of 1, about the origin, on a square floor that reaches `reach` each way. The
// texture covers each face once, and each 1x1 square of the floor.
Geometry make_plaza(const Device& device, float reach);
Sphere plaza_bounds(float reach);

// For a pipeline that draws it, with the scene's uniforms in set 0 and a texture in set 1.
PipelineRecipe plaza_recipe(VkDescriptorSetLayout scene_layout,
                            VkDescriptorSetLayout texture_layout);

// The pipeline and both sets must be bound. `show` is the number of a view.
void draw_plaza(VkCommandBuffer commands, const Pipeline& pipeline, const Geometry& plaza,
                uint32_t show);

} // namespace ff
