#include "triangle.hpp"

#include "names.hpp"
#include "report.hpp"
#include "swapchain_plan.hpp"

#include <algorithm>

namespace ff {
namespace {

// [embed]
// The build compiles each shader into a list of numbers.
constexpr uint32_t vertex_code[]{
#include "triangle.vert.inc"
};
constexpr uint32_t fragment_code[]{
#include "color.frag.inc"
};

// [square]
VkRect2D centred_square(VkExtent2D extent) {
    const uint32_t side = std::min(extent.width, extent.height);
    return {
        .offset = {static_cast<int32_t>((extent.width - side) / 2),
                   static_cast<int32_t>((extent.height - side) / 2)},
        .extent = {side, side},
    };
}
// [end]

} // namespace

PipelineRecipe triangle_recipe() {
    return {.vertex_shader = vertex_code, .fragment_shader = fragment_code};
}

// [draw]
void draw_triangle(const Frame& frame, const Pipeline& pipeline, VkExtent2D extent) {
    pipeline.bind(frame.commands, centred_square(extent));
    vkCmdDraw(frame.commands, 3, 1, 0, 0); // Three vertices, one instance, both counted from 0.
}
// [end]

void report_triangle(const Pipeline& pipeline, VkExtent2D extent) {
    const VkRect2D square = centred_square(extent);
    heading("Pipeline");
    row("shaders", fmt::format("{} bytes of SPIR-V for vertices, {} for fragments",
                               sizeof vertex_code, sizeof fragment_code));
    row("baked for", fmt::format("{}, so {} encodes sRGB", name_of(pipeline.format()),
                                 encodes_srgb(pipeline.format()) ? "the format" : "the shader"));
    row("viewport", fmt::format("{} at ({}, {}): the largest square, to keep the proportions",
                                name_of(square.extent), square.offset.x, square.offset.y));
}

} // namespace ff
