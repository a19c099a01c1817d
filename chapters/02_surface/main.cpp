#include "program.hpp"
#include "surface.hpp"

// [main]
void run(const ff::Options& options) {
    ff::Window window{options.window};
    const ff::Instance instance{ff::surface_extensions(window, options.surface), options.instance};
    const ff::Surface surface{instance, window, options.surface}; // New.
    ff::report(surface, window);
    window.idle(options.frames);
}
// [end]

int main(int argc, char** argv) {
    return ff::run_chapter(2, argc, argv, run);
}
