#include "clear_color.hpp"
#include "frame_loop.hpp"
#include "hexagon.hpp"
#include "program.hpp"
#include "rendering.hpp"
#include "rendering_needs.hpp"

// [main]
void run(const ff::Options& options) {
    ff::Window window{options.window};
    const ff::Instance instance{ff::surface_extensions(window, options.surface), options.instance};
    const ff::Surface surface{instance, window, options.surface};
    const ff::Needs needs = ff::dynamic_rendering_needs(instance, surface); // New.
    const std::vector<ff::Gpu> gpus = ff::describe_gpus(instance, surface);
    const ff::Device device{instance, ff::choose_gpu(gpus, needs, options.gpu)};
    const auto plan = ff::wait_for_plan(window, device, surface, options.swapchain);
    if (!plan) {
        return; // Closed while minimised.
    }
    ff::Swapchain swapchain{device, surface, *plan};
    ff::report_briefly(device, swapchain, options);
    const ff::Mesh hexagon = ff::make_hexagon(device);

    // New: these take the place of the render pass, and of the pipeline made for it.
    const ff::Rendering rendering{device, swapchain};
    const auto make_pipeline = [&] {
        return ff::make_dynamic_pipeline(device, ff::mesh_recipe(), swapchain.format());
    };
    ff::Pipeline pipeline = make_pipeline();
    ff::report_dynamic_rendering(device);

    const auto record = [&](const ff::Frame& frame) {
        const auto color = ff::clear_color(options.clear_color, frame.seconds, swapchain.format());
        rendering.begin(frame, color);
        ff::draw_spinning(frame, pipeline, hexagon, swapchain.extent());
        rendering.end(frame);
    };
    const auto rebuild = [&] {
        if (pipeline.format() != swapchain.format()) {
            pipeline = make_pipeline();
        }
    };

    ff::FrameLoop loop{window, device, surface, swapchain, options};
    loop.run(record, rebuild);
}
// [end]

int main(int argc, char** argv) {
    return ff::run_chapter(8, argc, argv, run);
}
