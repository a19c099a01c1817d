#include "camera_options.hpp"
#include "context.hpp"
#include "cube.hpp"
#include "orbit.hpp"
#include "program.hpp"
#include "rendering.hpp"
#include "scene_uniforms.hpp"

// [main]
void run(const ff::Options& options) {
    ff::Context context{options};
    if (context.closed()) {
        return;
    }
    const ff::Device& device = context.device();
    const ff::Swapchain& swapchain = context.swapchain();

    const ff::Geometry cube = ff::make_cube(device);
    ff::OrbitCamera camera{context.window(), options, ff::cube_bounds};
    ff::FrameUniforms uniforms = ff::make_scene_uniforms(device);
    ff::report(uniforms, device);

    const ff::Rendering rendering{device, swapchain};
    const ff::PipelineRecipe recipe = ff::cube_recipe(uniforms.layout());
    ff::Pipeline pipeline = ff::make_dynamic_pipeline(device, recipe, swapchain.format());

    const auto record = [&](const ff::Frame& frame) {
        const VkExtent2D extent = swapchain.extent();
        ff::write_scene(uniforms, frame, camera.update(frame.seconds, extent), extent);

        rendering.begin(frame, context.background(frame));
        pipeline.bind(frame.commands, {.offset = {0, 0}, .extent = extent});
        uniforms.bind(frame, pipeline.layout());
        ff::draw_cube(frame.commands, pipeline, cube);
        rendering.end(frame);
    };
    const auto rebuild = [&] {
        if (pipeline.format() != swapchain.format()) {
            pipeline = ff::make_dynamic_pipeline(device, recipe, swapchain.format());
        }
    };
    context.run(record, rebuild);
}

int main(int argc, char** argv) {
    return ff::run_chapter(9, argc, argv, run, ff::camera_options());
}
// [end]
