#include "camera_options.hpp"
#include "cube.hpp"
#include "rendering.hpp"
#include "viewed.hpp"

void run(const ff::Options& options) {
    Viewed all{options, ff::cube_bounds};
    const ff::Geometry cube = ff::make_cube(all.device);
    const ff::Rendering rendering{all.device, all.swapchain};
    const ff::Pipeline pipeline = ff::make_dynamic_pipeline(
        all.device, ff::cube_recipe(all.uniforms.layout()), all.swapchain.format());
    all.run([&](const ff::Frame& frame) {
        rendering.begin(frame, all.context.background(frame));
        all.bind(frame, pipeline);
        ff::draw_cube(frame.commands, pipeline, cube);
        rendering.end(frame);
    });
    const ff::Camera camera = ff::camera_for({{0, 0, 0}, 1}, {0, 0, 5}, {0, 0, 0});
    std::printf("released: %.0f\n", ff::view_matrix(camera)[3].z);
}

int main(int argc, char** argv) {
    return ff::run_chapter(9, argc, argv, run, ff::camera_options());
}
