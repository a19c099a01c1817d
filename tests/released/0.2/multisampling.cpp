#include "anisotropy.hpp"
#include "gpu_scene.hpp"
#include "model_options.hpp"
#include "model_pipelines.hpp"
#include "multisample_pass.hpp"
#include "sample_options.hpp"
#include "viewed.hpp"

void run(const ff::Options& options) {
    ff::Scene model = ff::chosen_scene(options);
    Viewed all{options, model.bounds, ff::anisotropy_if_offered};
    ff::GpuScene scene{all.device, std::move(model)};
    ff::MultisamplePass pass{all.device, all.swapchain, ff::wanted_samples(options)};
    const ff::PipelineRecipe recipe = ff::model_recipe(all.uniforms, scene);
    const ff::ModelPipelines pipelines{pass.make_pipeline(recipe),
                                       pass.make_pipeline(ff::with_blending(recipe))};
    all.run([&](const ff::Frame& frame) {
        pass.begin(frame, all.context.background(frame));
        ff::draw_scene(frame, all.swapchain.extent(), pipelines, all.uniforms, scene,
                       all.camera.eye, 0);
        pass.end(frame);
    });
    std::printf("released: %u\n", ff::wanted_samples(options));
}

int main(int argc, char** argv) {
    return ff::run_chapter(14, argc, argv, run, ff::multisample_options());
}
