#include "clear_color.hpp"
#include "frame_loop.hpp"
#include "opened.hpp"
#include "render_pass.hpp"

#include <cstdio>

int main(int argc, char** argv) {
    return ff::run_chapter(5, argc, argv, [](const ff::Options& options) {
        Opened all{options};
        const ff::RenderPass pass{all.device, all.swapchain};
        ff::FrameLoop loop{all.window, all.device, all.surface, all.swapchain, options};
        loop.run(
            [&](const ff::Frame& frame) {
                pass.begin(frame, ff::clear_color(options.clear_color, 0, all.swapchain.format()));
                pass.end(frame);
            },
            [] {
                throw ff::Error{"the window changed", "Leave it alone."};
            });
        std::printf("released: %u\n", ff::frames_in_flight);
    });
}
