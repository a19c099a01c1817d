#include "depth_pass.hpp"
#include "image_file.hpp"
#include "plaza.hpp"
#include "sampler.hpp"
#include "texture.hpp"
#include "texture_options.hpp"
#include "viewed.hpp"

void run(const ff::Options& options) {
    const ff::Pixels pixels =
        ff::shrink_to_fit(ff::read_image(options.value_of("texture").value()), 16);
    Viewed all{options, ff::plaza_bounds(1)};
    const ff::Image texture = ff::upload_texture(all.device, pixels);
    const ff::TextureSet set{all.device, texture.view(), ff::smooth_sampler_info()};
    const ff::Geometry plaza = ff::make_plaza(all.device, 1);
    ff::DepthPass pass{all.device, all.swapchain};
    const ff::Pipeline pipeline =
        pass.make_pipeline(ff::plaza_recipe(all.uniforms.layout(), set.layout()));
    all.run([&](const ff::Frame& frame) {
        pass.begin(frame, all.context.background(frame));
        all.bind(frame, pipeline);
        set.bind(frame.commands, pipeline.layout());
        ff::draw_plaza(frame.commands, pipeline, plaza, 0);
        pass.end(frame);
    });
    std::printf("released: %u\n", texture.recipe().extent.width);
}

int main(int argc, char** argv) {
    return ff::run_chapter(11, argc, argv, run, ff::texture_options());
}
