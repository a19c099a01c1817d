#include "anisotropy.hpp"
#include "context.hpp"
#include "depth_options.hpp"
#include "gpu_scene.hpp"
#include "model_options.hpp"
#include "model_pipelines.hpp"
#include "multisample_pass.hpp"
#include "orbit.hpp"
#include "program.hpp"
#include "sample_options.hpp"
#include "scene_uniforms.hpp"

// [main]
void run(const ff::Options& options) {
    ff::Scene model = ff::chosen_scene(options);
    ff::Context context{options, ff::anisotropy_if_offered};
    if (context.closed()) {
        return;
    }
    const ff::Device& device = context.device();
    ff::GpuScene scene{device, std::move(model)};
    ff::FrameUniforms uniforms = ff::make_scene_uniforms(device);
    ff::MultisamplePass pass{device, context.swapchain(), ff::wanted_samples(options)}; // New.
    ff::OrbitCamera orbit{context.window(), options, scene.bounds()};
    const uint32_t view = ff::chosen_view(options, ff::model_views);

    const auto make_pipelines = [&] {
        const ff::PipelineRecipe recipe = ff::model_recipe(uniforms, scene);
        return ff::ModelPipelines{.solid = pass.make_pipeline(recipe),
                                  .blended = pass.make_pipeline(ff::with_blending(recipe))};
    };
    ff::ModelPipelines pipelines = make_pipelines();
    ff::report(scene);
    ff::report(pass);

    const auto record = [&](const ff::Frame& frame) {
        const VkExtent2D extent = context.swapchain().extent();
        const ff::Camera camera = orbit.update(frame.seconds, extent);
        ff::write_scene(uniforms, frame, camera, extent);
        pass.begin(frame, context.background(frame));
        ff::draw_scene(frame, extent, pipelines, uniforms, scene, camera.eye, view);
        pass.end(frame);
    };
    const auto rebuild = [&] {
        pass.rebuild();
        if (pipelines.solid.format() != context.swapchain().format()) {
            pipelines = make_pipelines();
        }
    };
    context.run(record, rebuild);
}
// [end]

int main(int argc, char** argv) {
    return ff::run_chapter(14, argc, argv, run, ff::multisample_options());
}
