#include "anisotropy.hpp"
#include "bloom.hpp"
#include "context.hpp"
#include "dusk_scene.hpp"
#include "gpu_scene.hpp"
#include "hdr_pass.hpp"
#include "model_pipelines.hpp"
#include "program.hpp"
#include "sample_options.hpp"
#include "screen_pass.hpp"
#include "shadow_options.hpp"
#include "shadows.hpp"

// [main]
void run(const ff::Options& options) {
    ff::Scene model = ff::chosen_dusk(options, ff::Materials::color_and_glow);
    const ff::Look look = ff::chosen_look(options, ff::shadow_views); // New.
    ff::Context context{options, ff::anisotropy_if_offered};
    if (context.closed()) {
        return;
    }
    const ff::Device& device = context.device();
    const ff::Swapchain& swapchain = context.swapchain();
    ff::GpuScene scene{device, std::move(model)};
    ff::FrameUniforms uniforms{device, sizeof(ff::DuskUniforms)};
    ff::OrbitCamera orbit{context.window(), options, scene.bounds(), ff::chosen_orbit(options)};
    const ff::PipelineRecipe plain = ff::model_recipe(uniforms, scene);
    ff::Shadows shadows{device, plain, swapchain.extent(), look.view != ff::show_acne};

    ff::HdrPass pass{device, swapchain.extent(), ff::wanted_samples(options)}; // New.
    ff::Bloom bloom{device, swapchain.extent()};                               // New.
    ff::ScreenPass screen{device, swapchain, look, shadows.map()};             // New.
    const ff::DuskPipelines pipelines{pass, ff::dusk_recipe(plain, shadows.map()),
                                      ff::dusk_sky_shader()};
    ff::report(scene);
    ff::report(pass);
    ff::report(bloom);
    ff::report(screen);

    const auto record = [&](const ff::Frame& frame) {
        const VkExtent2D extent = swapchain.extent();
        const ff::Camera camera = orbit.update(frame.seconds, extent);
        const auto values = ff::dusk_uniforms(camera, extent, scene.bounds(), look.to_sun);
        uniforms.write(frame, &values);
        shadows.cast(frame, scene, look.to_sun);

        pass.begin(frame.commands);
        uniforms.bind(frame, pipelines.layout());
        shadows.map().texture().bind(frame.commands, pipelines.layout(), 2);
        ff::draw_dusk(frame.commands, extent, pipelines, scene, camera.eye, look);
        pass.end(frame.commands);

        bloom.record(frame.commands, pass.picture());        // New.
        screen.draw(frame, pass.picture(), bloom.blurred()); // New.
    };
    const auto rebuild = [&] {
        shadows.rebuild(swapchain.extent());
        pass.rebuild(swapchain.extent());
        bloom.rebuild(swapchain.extent());
        screen.rebuild();
    };
    context.run(record, rebuild);
}
// [end]

int main(int argc, char** argv) {
    return ff::run_chapter(17, argc, argv, run, ff::hdr_options());
}
