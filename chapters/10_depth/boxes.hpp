#pragma once

#include "geometry.hpp"
#include "knot.hpp"
#include "pipeline.hpp"

namespace ff {

// For a pipeline that draws Boxes, with the scene's uniforms in a set of this layout.
PipelineRecipe boxes_recipe(VkDescriptorSetLayout scene_layout);

// One cube, and a list of the places to draw it.
class Boxes {
public:
    Boxes(const Device& device, std::span<const Box> boxes);

    uint32_t count() const { return count_; }

    // The pipeline and the uniforms must be bound. `show` is the number of a view.
    void draw(VkCommandBuffer commands, const Pipeline& pipeline, uint32_t show) const;

private:
    Geometry cube_;
    Buffer instances_;
    uint32_t count_;
};

void report(const Boxes& boxes);

} // namespace ff
