#include "clear_color.hpp"
#include "frame_loop.hpp"
#include "program.hpp"
#include "render_pass.hpp"
#include "triangle.hpp"

void run(const ff::Options& options) {
    ff::Window window{options.window};
    const ff::Instance instance{ff::surface_extensions(window, options.surface), options.instance};
    const ff::Surface surface{instance, window, options.surface};
    const ff::Needs needs = ff::swapchain_needs(surface);
    const std::vector<ff::Gpu> gpus = ff::describe_gpus(instance, surface);
    const ff::Device device{instance, ff::choose_gpu(gpus, needs, options.gpu)};
    const auto plan = ff::wait_for_plan(window, device, surface, options.swapchain);
    if (!plan) {
        return; // Closed while minimised.
    }
    ff::Swapchain swapchain{device, surface, *plan};
    ff::report_briefly(device, swapchain, options);

    // [main]
    ff::RenderPass pass{device, swapchain};
    const auto make_pipeline = [&] { // New.
        return ff::Pipeline{device, ff::triangle_recipe(), {swapchain.format(), pass.handle()}};
    };
    ff::Pipeline pipeline = make_pipeline();
    ff::report_triangle(pipeline, swapchain.extent());

    const auto record = [&](const ff::Frame& frame) {
        pass.begin(frame, ff::clear_color(options.clear_color, frame.seconds, swapchain.format()));
        ff::draw_triangle(frame, pipeline, swapchain.extent()); // New.
        pass.end(frame);
    };
    const auto rebuild = [&] {
        pass = ff::RenderPass{device, swapchain};
        if (pipeline.format() != swapchain.format()) { // New.
            pipeline = make_pipeline();
        }
    };

    ff::FrameLoop loop{window, device, surface, swapchain, options};
    loop.run(record, rebuild);
    // [end]
}

int main(int argc, char** argv) {
    return ff::run_chapter(6, argc, argv, run);
}
