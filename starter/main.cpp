#include "program.hpp"
#include "swapchain.hpp"

#include <iostream>

void run(const ff::Options& options) {
    ff::Window window{options.window};
    const ff::Instance instance{ff::surface_extensions(window, options.surface), options.instance};
    const ff::Surface surface{instance, window, options.surface};
    const ff::Device device{instance, ff::choose_gpu(ff::describe_gpus(instance, surface),
                                                     ff::swapchain_needs(surface), options.gpu)};
    if (const auto plan = ff::wait_for_plan(window, device, surface, options.swapchain)) {
        const ff::Swapchain swapchain{device, surface, *plan};

        // Your program starts here.
        std::cout << "Hello, " << options.value_of("name").value_or("reader") << ".\n";
        std::cout << "I have " << swapchain.image_count() << " images to draw into." << std::endl;
        window.idle(options.frames);
    }
}

// [option]
int main(int argc, char** argv) {
    const ff::OptionList mine{{"name", "NAME", "Whom to greet"}};
    return ff::run_chapter(4, argc, argv, run, mine); // Chapter 4's options, and yours.
}
// [end]
