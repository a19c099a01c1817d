#include "clear_color.hpp"
#include "context.hpp"
#include "galaxy.hpp"
#include "gpu_timer.hpp"
#include "multisample_pass.hpp"
#include "orbit.hpp"
#include "particle_drawing.hpp"
#include "particle_options.hpp"
#include "particle_step.hpp"
#include "program.hpp"
#include "sample_options.hpp"
#include "scene_uniforms.hpp"

#include <algorithm>

// [main]
void run(const ff::Options& options) {
    ff::Context context{options};
    if (context.closed()) {
        return;
    }
    const ff::Device& device = context.device();
    const ff::Swapchain& swapchain = context.swapchain();
    const ff::Orbit from_above{.pitch = 50, .zoom = 0.9F};
    ff::OrbitCamera camera{context.window(), options, ff::galaxy_bounds, from_above};
    ff::FrameUniforms uniforms = ff::make_scene_uniforms(device);
    ff::MultisamplePass pass{device, swapchain, ff::wanted_samples(options)};

    const uint32_t count = ff::wanted_particles(options); // New, from here.
    ff::check_can_step(device.gpu(), device.families().graphics, count);
    const ff::Buffer particles = ff::upload_galaxy(device, count);
    const ff::ParticleStep step{device, particles.handle(), count};
    ff::GpuTimer timer{device, {{"step"}, {"draw"}}};

    const ff::PipelineRecipe recipe = ff::particle_recipe(uniforms.layout());
    ff::Pipeline pipeline = pass.make_pipeline(recipe);
    ff::report(pass);
    ff::report_particles(device.gpu(), count);

    const uint32_t night = options.clear_color.value_or(0x070A18);
    double last_seconds = 0;
    const auto record = [&](const ff::Frame& frame) {
        const VkExtent2D extent = swapchain.extent();
        ff::write_scene(uniforms, frame, camera.update(frame.seconds, extent), extent);
        const double seconds = std::min(frame.seconds - last_seconds, 0.1);
        last_seconds = frame.seconds;

        timer.start(frame);
        step.record(frame.commands, static_cast<float>(seconds));
        timer.finish(frame, 0);

        pass.begin(frame, ff::clear_color(night, 0, swapchain.format()));
        pipeline.bind(frame.commands, {.offset = {0, 0}, .extent = extent});
        uniforms.bind(frame, pipeline.layout());
        ff::draw_particles(frame.commands, particles.handle(), count);
        pass.end(frame);
        timer.finish(frame, 1);
    };
    const auto rebuild = [&] {
        pass.rebuild();
        if (pipeline.format() != swapchain.format()) {
            pipeline = pass.make_pipeline(recipe);
        }
    };
    context.run(record, rebuild);
    timer.collect_all();
    ff::report(timer);
}
// [end]

int main(int argc, char** argv) {
    return ff::run_chapter(16, argc, argv, run, ff::particle_options());
}
