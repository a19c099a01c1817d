#include "galaxy.hpp"
#include "gpu_timer.hpp"
#include "multisample_pass.hpp"
#include "particle_drawing.hpp"
#include "particle_options.hpp"
#include "particle_step.hpp"
#include "sample_options.hpp"
#include "viewed.hpp"

void run(const ff::Options& options) {
    Viewed all{options, ff::galaxy_bounds};
    const uint32_t count = ff::wanted_particles(options);
    ff::check_can_step(all.device.gpu(), all.device.families().graphics, count);
    const ff::Buffer particles = ff::upload_galaxy(all.device, count);
    const ff::ParticleStep step{all.device, particles.handle(), count};
    ff::GpuTimer timer{all.device, {{"step"}}};
    ff::MultisamplePass pass{all.device, all.swapchain, ff::wanted_samples(options)};
    const ff::Pipeline pipeline = pass.make_pipeline(ff::particle_recipe(all.uniforms.layout()));
    all.run([&](const ff::Frame& frame) {
        timer.start(frame);
        step.record(frame.commands, 0.01F);
        timer.finish(frame, 0);
        pass.begin(frame, all.context.background(frame));
        all.bind(frame, pipeline);
        ff::draw_particles(frame.commands, particles.handle(), count);
        pass.end(frame);
    });
    timer.collect_all();
    ff::report(timer);
    std::printf("released: %u\n", count);
}

int main(int argc, char** argv) {
    return ff::run_chapter(16, argc, argv, run, ff::particle_options());
}
