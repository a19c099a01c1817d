#include "anisotropy.hpp"
#include "context.hpp"
#include "depth_options.hpp"
#include "gpu_scene.hpp"
#include "map_viewer.hpp"
#include "model_options.hpp"
#include "model_pipelines.hpp"
#include "multisample_pass.hpp"
#include "orbit.hpp"
#include "program.hpp"
#include "sample_options.hpp"
#include "scene_uniforms.hpp"
#include "shadow_options.hpp"
#include "shadows.hpp"

// [main]
void run(const ff::Options& options) {
    ff::Scene model = ff::chosen_scene(options);
    ff::Context context{options, ff::anisotropy_if_offered};
    if (context.closed()) {
        return;
    }
    const ff::Device& device = context.device();
    const ff::Swapchain& swapchain = context.swapchain();
    ff::GpuScene scene{device, std::move(model)};
    ff::FrameUniforms uniforms = ff::make_scene_uniforms(device);
    ff::MultisamplePass pass{device, swapchain, ff::wanted_samples(options)};
    ff::OrbitCamera orbit{context.window(), options, scene.bounds(), {.yaw = -50, .pitch = 30}};
    const uint32_t view = ff::chosen_view(options, ff::shadow_views);

    const ff::PipelineRecipe plain = ff::model_recipe(uniforms, scene);
    ff::Shadows shadows{device, plain, swapchain.extent(), view != ff::show_acne}; // New.

    const auto make_pipelines = [&] {
        const ff::PipelineRecipe recipe = shadows.receiving(plain); // New.
        return ff::ModelPipelines{.solid = pass.make_pipeline(recipe),
                                  .blended = pass.make_pipeline(ff::with_blending(recipe))};
    };
    ff::ModelPipelines pipelines = make_pipelines();
    ff::Pipeline viewer = pass.make_pipeline(ff::map_viewer_recipe(shadows.map())); // New.
    ff::report(scene);
    ff::report(pass);
    ff::report(shadows, scene);

    const auto record = [&](const ff::Frame& frame) {
        const VkExtent2D extent = swapchain.extent();
        const ff::Camera camera = orbit.update(frame.seconds, extent);
        ff::write_scene(uniforms, frame, camera, extent);

        shadows.cast(frame, scene, ff::sun_direction()); // New: the first pass.

        pass.begin(frame, context.background(frame));
        if (view == ff::show_shadow_map) {
            ff::draw_map(frame.commands, viewer, shadows.map(), extent); // New.
        } else {
            shadows.bind(frame, pipelines.solid.layout()); // New.
            ff::draw_scene(frame, extent, pipelines, uniforms, scene, camera.eye, view);
        }
        pass.end(frame);
    };
    const auto rebuild = [&] {
        pass.rebuild();
        shadows.rebuild(swapchain.extent()); // New.
        if (viewer.format() != swapchain.format()) {
            pipelines = make_pipelines();
            viewer = pass.make_pipeline(ff::map_viewer_recipe(shadows.map()));
        }
    };
    context.run(record, rebuild);
}
// [end]

int main(int argc, char** argv) {
    return ff::run_chapter(15, argc, argv, run, ff::shadow_options());
}
