#include "context.hpp"
#include "depth_options.hpp"
#include "depth_pass.hpp"
#include "orbit.hpp"
#include "plaza.hpp"
#include "program.hpp"
#include "sampler.hpp"
#include "scene_uniforms.hpp"
#include "texture.hpp"
#include "texture_options.hpp"

// [main]
void run(const ff::Options& options) {
    ff::Pixels pixels = ff::chosen_pixels(options); // New. A bad file opens no window.
    ff::Context context{options};
    if (context.closed()) {
        return;
    }
    const ff::Device& device = context.device();
    const ff::Swapchain& swapchain = context.swapchain();

    // New: an image, a way to read it, and a set that offers the two to the shader.
    const ff::Image texture =
        ff::upload_texture(device, ff::fit_to_gpu(std::move(pixels), device.gpu()));
    const VkSamplerCreateInfo sampler = ff::smooth_sampler_info();
    const ff::TextureSet texture_set{device, texture.view(), sampler};
    ff::report(texture, sampler);

    constexpr float reach = 1.5F;
    const ff::Geometry plaza = ff::make_plaza(device, reach);
    ff::OrbitCamera camera{context.window(), options, ff::plaza_bounds(reach), {.zoom = 0.8F}};
    ff::FrameUniforms uniforms = ff::make_scene_uniforms(device);

    ff::DepthPass pass{device, swapchain};
    const ff::PipelineRecipe recipe = ff::plaza_recipe(uniforms.layout(), texture_set.layout());
    ff::Pipeline pipeline = pass.make_pipeline(recipe);
    const uint32_t show = ff::chosen_view(options, ff::texture_views);

    const auto record = [&](const ff::Frame& frame) {
        const VkExtent2D extent = swapchain.extent();
        ff::write_scene(uniforms, frame, camera.update(frame.seconds, extent), extent);

        pass.begin(frame, context.background(frame));
        pipeline.bind(frame.commands, {.offset = {0, 0}, .extent = extent});
        uniforms.bind(frame, pipeline.layout());
        texture_set.bind(frame.commands, pipeline.layout()); // New.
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
    return ff::run_chapter(11, argc, argv, run, ff::texture_options());
}
