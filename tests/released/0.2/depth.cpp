#include "boxes.hpp"
#include "depth_options.hpp"
#include "depth_pass.hpp"
#include "viewed.hpp"

void run(const ff::Options& options) {
    Viewed all{options, ff::knot_bounds};
    ff::DepthPass pass{all.device, all.swapchain};
    const ff::Boxes boxes{all.device, ff::knot_of_boxes()};
    const ff::Pipeline pipeline = pass.make_pipeline(ff::boxes_recipe(all.uniforms.layout()));
    const uint32_t view = ff::chosen_view(options, ff::depth_views);
    all.run([&](const ff::Frame& frame) {
        pass.begin(frame, all.context.background(frame));
        all.bind(frame, pipeline);
        boxes.draw(frame.commands, pipeline, view);
        pass.end(frame);
    });
    std::printf("released: %u\n", view);
}

int main(int argc, char** argv) {
    return ff::run_chapter(10, argc, argv, run, ff::depth_options());
}
