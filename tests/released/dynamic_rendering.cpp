#include "clear_color.hpp"
#include "frame_loop.hpp"
#include "hexagon.hpp"
#include "opened.hpp"
#include "rendering.hpp"
#include "rendering_needs.hpp"

#include <cstdio>

int main(int argc, char** argv) {
    return ff::run_chapter(8, argc, argv, [](const ff::Options& options) {
        Opened all{options, ff::dynamic_rendering_needs};
        const ff::Rendering rendering{all.device, all.swapchain};
        const ff::Mesh hexagon = ff::make_hexagon(all.device);
        const ff::Pipeline pipeline =
            ff::make_dynamic_pipeline(all.device, ff::mesh_recipe(), all.swapchain.format());
        ff::FrameLoop loop{all.window, all.device, all.surface, all.swapchain, options};
        loop.run(
            [&](const ff::Frame& frame) {
                rendering.begin(frame,
                                ff::clear_color(options.clear_color, 0, all.swapchain.format()));
                ff::draw_spinning(frame, pipeline, hexagon, all.swapchain.extent());
                rendering.end(frame);
            },
            [] {
                throw ff::Error{"the window changed", "Leave it alone."};
            });
        std::printf("released: %u\n", ff::frames_in_flight);
    });
}
