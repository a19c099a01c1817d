#include "anisotropy.hpp"
#include "context.hpp"
#include "depth_options.hpp"
#include "depth_pass.hpp"
#include "horizon.hpp"
#include "mipmaps.hpp"
#include "orbit.hpp"
#include "plaza.hpp"
#include "program.hpp"
#include "sampler.hpp"
#include "scene_uniforms.hpp"
#include "texture_options.hpp"

// [main]
void run(const ff::Options& options) {
    ff::Pixels pixels = ff::chosen_pixels(options);
    ff::Context context{options, ff::anisotropy_if_offered}; // New.
    if (context.closed()) {
        return;
    }
    const ff::Device& device = context.device();
    const ff::Swapchain& swapchain = context.swapchain();

    // New: the image has every level, and the sampler uses them.
    const ff::Image texture =
        ff::upload_mipmapped(device, ff::fit_to_gpu(std::move(pixels), device.gpu()));
    const VkSamplerCreateInfo sampler = ff::mipmap_sampler_info(device);
    const ff::TextureSet texture_set{device, texture.view(), sampler};
    ff::report_mipmaps(texture, sampler, device.gpu());

    constexpr float reach = 100; // New.
    const ff::Geometry plaza = ff::make_plaza(device, reach);
    const ff::Orbit low_and_close{.yaw = 30, .pitch = 12, .zoom = 0.01F};
    ff::OrbitCamera camera{context.window(), options, ff::plaza_bounds(reach), low_and_close};
    ff::FrameUniforms uniforms = ff::make_scene_uniforms(device);

    ff::DepthPass pass{device, swapchain};
    const ff::PipelineRecipe recipe = ff::horizon_recipe(uniforms.layout(), texture_set.layout());
    ff::Pipeline pipeline = pass.make_pipeline(recipe);
    const uint32_t show = ff::chosen_view(options, ff::horizon_views);

    const auto record = [&](const ff::Frame& frame) {
        const VkExtent2D extent = swapchain.extent();
        ff::write_scene(uniforms, frame, camera.update(frame.seconds, extent), extent);

        pass.begin(frame, context.background(frame));
        pipeline.bind(frame.commands, {.offset = {0, 0}, .extent = extent});
        uniforms.bind(frame, pipeline.layout());
        texture_set.bind(frame.commands, pipeline.layout());
        ff::draw_plaza(frame.commands, pipeline, plaza, show);
        pass.end(frame);
    };
    const auto rebuild = [&] {
        pass.rebuild();
        if (pipeline.format() != swapchain.format()) {
            pipeline = pass.make_pipeline(recipe);
        }
    };
    context.run(record, rebuild);
}
// [end]

int main(int argc, char** argv) {
    return ff::run_chapter(12, argc, argv, run, ff::horizon_options());
}
