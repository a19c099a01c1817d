#include "device.hpp"
#include "program.hpp"

// [main]
void run(const ff::Options& options) {
    ff::Window window{options.window};
    const ff::Instance instance{ff::surface_extensions(window, options.surface), options.instance};
    const ff::Surface surface{instance, window, options.surface};

    // New: query, choose, create.
    const ff::Needs needs{.extensions = {VK_KHR_SWAPCHAIN_EXTENSION_NAME}};
    const std::vector<ff::Gpu> gpus = ff::describe_gpus(instance, surface);
    const ff::GpuChoice choice = ff::choose_gpu(gpus, needs, options.gpu);
    const ff::Device device{instance, choice};

    ff::report(device, options.verbose);
    window.idle(options.frames);
}
// [end]

int main(int argc, char** argv) {
    return ff::run_chapter(3, argc, argv, run);
}
