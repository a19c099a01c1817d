#include "program.hpp"
#include "swapchain.hpp"

// [main]
void run(const ff::Options& options) {
    ff::Window window{options.window};
    const ff::Instance instance{ff::surface_extensions(window, options.surface), options.instance};
    const ff::Surface surface{instance, window, options.surface};
    const ff::Needs needs = ff::swapchain_needs(surface); // New.
    const std::vector<ff::Gpu> gpus = ff::describe_gpus(instance, surface);
    const ff::Device device{instance, ff::choose_gpu(gpus, needs, options.gpu)};

    // New: query and choose, then create.
    const auto plan = ff::wait_for_plan(window, device, surface, options.swapchain);
    if (!plan) {
        return; // Closed while minimised.
    }
    const ff::Swapchain swapchain{device, surface, *plan};

    ff::report_briefly(device, options.verbose);
    ff::report(swapchain, ff::query_support(device.gpu(), surface), options);
    window.idle(options.frames);
}
// [end]

int main(int argc, char** argv) {
    return ff::run_chapter(4, argc, argv, run);
}
