#include "boxes.hpp"
#include "context.hpp"
#include "depth_options.hpp"
#include "depth_pass.hpp"
#include "orbit.hpp"
#include "program.hpp"
#include "scene_uniforms.hpp"

// [main]
void run(const ff::Options& options) {
    ff::Context context{options};
    if (context.closed()) {
        return;
    }
    const ff::Device& device = context.device();
    const ff::Swapchain& swapchain = context.swapchain();
    ff::OrbitCamera camera{context.window(), options, ff::knot_bounds};
    ff::FrameUniforms uniforms = ff::make_scene_uniforms(device);

    ff::DepthPass pass{device, swapchain};              // New.
    const ff::Boxes boxes{device, ff::knot_of_boxes()}; // New.
    ff::report(pass);
    ff::report(boxes);

    const ff::PipelineRecipe recipe = ff::boxes_recipe(uniforms.layout());
    ff::Pipeline pipeline = pass.make_pipeline(recipe);
    const uint32_t show = ff::chosen_view(options, ff::depth_views);

    const auto record = [&](const ff::Frame& frame) {
        const VkExtent2D extent = swapchain.extent();
        ff::write_scene(uniforms, frame, camera.update(frame.seconds, extent), extent);

        pass.begin(frame, context.background(frame));
        pipeline.bind(frame.commands, {.offset = {0, 0}, .extent = extent});
        uniforms.bind(frame, pipeline.layout());
        boxes.draw(frame.commands, pipeline, show);
        pass.end(frame);
    };
    const auto rebuild = [&] {
        pass.rebuild(); // New.
        if (pipeline.format() != swapchain.format()) {
            pipeline = pass.make_pipeline(recipe);
        }
    };
    context.run(record, rebuild);
}
// [end]

int main(int argc, char** argv) {
    return ff::run_chapter(10, argc, argv, run, ff::depth_options());
}
