#include "shadows.hpp"
#include "anisotropy.hpp"
#include "depth_options.hpp"
#include "gpu_scene.hpp"
#include "map_viewer.hpp"
#include "model_options.hpp"
#include "model_pipelines.hpp"
#include "multisample_pass.hpp"
#include "sample_options.hpp"
#include "shadow_options.hpp"
#include "viewed.hpp"

void run(const ff::Options& options) {
    ff::Scene model = ff::chosen_scene(options);
    Viewed all{options, model.bounds, ff::anisotropy_if_offered};
    ff::GpuScene scene{all.device, std::move(model)};
    ff::MultisamplePass pass{all.device, all.swapchain, ff::wanted_samples(options)};
    const ff::PipelineRecipe plain = ff::model_recipe(all.uniforms, scene);
    ff::Shadows shadows{all.device, plain, all.swapchain.extent(), true};
    const ff::PipelineRecipe recipe = shadows.receiving(plain);
    const ff::ModelPipelines pipelines{pass.make_pipeline(recipe),
                                       pass.make_pipeline(ff::with_blending(recipe))};
    const ff::Pipeline viewer = pass.make_pipeline(ff::map_viewer_recipe(shadows.map()));
    all.run([&](const ff::Frame& frame) {
        shadows.cast(frame, scene, ff::sun_direction());
        pass.begin(frame, all.context.background(frame));
        shadows.bind(frame, pipelines.solid.layout());
        ff::draw_scene(frame, all.swapchain.extent(), pipelines, all.uniforms, scene,
                       all.camera.eye, 0);
        pass.end(frame);
    });
    std::printf("released: %d\n", ff::chosen_view(options, ff::shadow_views) == ff::show_acne);
}

int main(int argc, char** argv) {
    return ff::run_chapter(15, argc, argv, run, ff::shadow_options());
}
