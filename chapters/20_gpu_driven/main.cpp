#include "bloom.hpp"
#include "context.hpp"
#include "culler.hpp"
#include "field_camera.hpp"
#include "field_passes.hpp"
#include "gpu_timer.hpp"
#include "program.hpp"
#include "sample_options.hpp"
#include "screen_pass.hpp"
#include "streamed.hpp"

// [main]
void run(const ff::Options& options) {
    ff::Scene model = ff::chosen_islet(options);
    ff::Lighting lighting = ff::chosen_lighting(options);
    const ff::Look look = ff::chosen_look(options, ff::material_views);
    ff::Context context{options, ff::field_extras}; // New.
    if (context.closed()) {
        return;
    }
    const ff::Device& device = context.device();
    const ff::Swapchain& swapchain = context.swapchain();
    ff::FrameUniforms uniforms{device, sizeof(ff::MaterialUniforms)};
    ff::ShadowMap map{device, ff::shadow_map_extent(swapchain.extent())};
    ff::HdrPass pass{device, swapchain.extent(), ff::wanted_samples(options)};
    ff::Bloom bloom{device, swapchain.extent()};
    ff::ScreenPass screen{device, swapchain, look, map};
    const ff::Environment environment{device, std::move(lighting), look.to_sun};

    // New, from here.
    const ff::Abilities abilities = ff::choose_abilities(ff::offer_of(device.gpu()));
    const auto build = [&](const ff::Uploader& uploader, ff::Scene next) {
        const ff::FieldSettings settings = ff::chosen_settings(options, abilities, next);
        return std::make_unique<ff::FieldScene>(uploader, std::move(next), settings);
    };
    ff::Streamed<ff::FieldScene> scene{context, options, std::move(model), build};
    ff::FieldCamera camera{context.window(), options, *scene};
    const ff::Culler culler{device};
    const ff::FieldPasses passes{device, scene->settings(), look, uniforms, map, pass, environment};
    ff::GpuTimer timer{device, {{"culling"}, {"shadows"}, {"main pass"}}};
    ff::report(*scene);

    const auto record = [&](const ff::Frame& frame) {
        if (scene.is_new()) {
            camera = ff::FieldCamera{context.window(), options, *scene};
            ff::report(*scene);
        }
        const VkExtent2D extent = swapchain.extent();
        const ff::Views views = camera.update(frame.seconds, extent, look.to_sun);
        const auto dusk = ff::dusk_uniforms(views.camera, extent, views.shadowed, look.to_sun);
        const auto values = ff::material_uniforms(dusk, views.camera.eye, environment);
        uniforms.write(frame, &values);

        timer.start(frame);
        culler.cull(frame.commands, scene->copies(), views.casting, scene->casting());
        culler.cull(frame.commands, scene->copies(), views.seen, scene->seen());
        timer.finish(frame, 0);
        passes.cast_shadows(frame, *scene);
        timer.finish(frame, 1);
        passes.draw(frame, extent, *scene, views.camera.eye);
        timer.finish(frame, 2);

        bloom.record(frame.commands, pass.picture());
        screen.draw(frame, pass.picture(), bloom.blurred());
    };
    const auto rebuild = [&] {
        map = ff::ShadowMap{device, ff::shadow_map_extent(swapchain.extent())};
        pass.rebuild(swapchain.extent());
        bloom.rebuild(swapchain.extent());
        screen.rebuild();
    };
    scene.run(record, rebuild);
    timer.collect_all();
    ff::report_kept(device, *scene);
    ff::report(timer);
}
// [end]

int main(int argc, char** argv) {
    return ff::run_chapter(20, argc, argv, run, ff::field_options());
}
