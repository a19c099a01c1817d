#include "mipmaps.hpp"
#include "anisotropy.hpp"
#include "depth_pass.hpp"
#include "horizon.hpp"
#include "plaza.hpp"
#include "sampler.hpp"
#include "texture_options.hpp"
#include "viewed.hpp"

void run(const ff::Options& options) {
    Viewed all{options, ff::plaza_bounds(1), ff::anisotropy_if_offered};
    const ff::Image texture = ff::upload_mipmapped(
        all.device, ff::fit_to_gpu(ff::chosen_pixels(options), all.device.gpu()));
    const ff::TextureSet set{all.device, texture.view(), ff::mipmap_sampler_info(all.device)};
    const ff::Geometry plaza = ff::make_plaza(all.device, 1);
    ff::DepthPass pass{all.device, all.swapchain};
    const ff::Pipeline pipeline =
        pass.make_pipeline(ff::horizon_recipe(all.uniforms.layout(), set.layout()));
    all.run([&](const ff::Frame& frame) {
        pass.begin(frame, all.context.background(frame));
        all.bind(frame, pipeline);
        set.bind(frame.commands, pipeline.layout());
        ff::draw_plaza(frame.commands, pipeline, plaza, 0);
        pass.end(frame);
    });
    std::printf("released: %u\n", ff::level_count({64, 5}));
}

int main(int argc, char** argv) {
    return ff::run_chapter(12, argc, argv, run, ff::horizon_options());
}
