#include "surface.hpp"
#include "program.hpp"

#include <cstdio>

int main(int argc, char** argv) {
    return ff::run_chapter(2, argc, argv, [](const ff::Options& options) {
        ff::Window window{options.window};
        const ff::Instance instance{ff::surface_extensions(window, options.surface),
                                    options.instance};
        const ff::Surface surface{instance, window, options.surface};
        ff::report(surface, window);
        std::printf("released: %d\n", surface.route() == ff::SurfaceRoute::glfw);
    });
}
