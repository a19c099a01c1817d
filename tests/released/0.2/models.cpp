#include "depth_pass.hpp"
#include "gltf.hpp"
#include "gpu_scene.hpp"
#include "model_options.hpp"
#include "model_pipelines.hpp"
#include "viewed.hpp"

void run(const ff::Options& options) {
    // A scene of the reader's own, with its structures filled in by position.
    ff::Scene model;
    for (const glm::vec3 corner : {glm::vec3{-1, -1, 0}, glm::vec3{1, -1, 0}, glm::vec3{0, 1, 0}}) {
        model.vertices.push_back({corner, {0, 0, 1}, {0, 0}, {1, 1, 1, 1}});
    }
    model.indices = {0, 1, 2};
    model.draws = {{glm::mat4{1}, 0, 3, 0, 0, {0, 0, 0}, false}};
    model.materials = {{{1, 0, 0, 1}, 0, ff::AlphaMode::opaque, 0, true, true}};
    model.textures = {{0, 0}};
    model.samplings = {{ff::Filter::nearest, ff::Filter::nearest}};
    model.images = {{{1, 1}, {255, 255, 255, 255}}};
    model.bounds = {{0, 0, 0}, 2};

    Viewed all{options, model.bounds};
    ff::GpuScene scene{all.device, model};
    ff::DepthPass pass{all.device, all.swapchain};
    const ff::PipelineRecipe recipe = ff::model_recipe(all.uniforms, scene);
    const ff::ModelPipelines pipelines{pass.make_pipeline(recipe),
                                       pass.make_pipeline(ff::with_blending(recipe))};
    all.run([&](const ff::Frame& frame) {
        pass.begin(frame, all.context.background(frame));
        ff::draw_scene(frame, all.swapchain.extent(), pipelines, all.uniforms, scene,
                       all.camera.eye, 0);
        pass.end(frame);
    });
    try {
        ff::read_model("absent.glb");
    } catch (const ff::Error&) {
        std::printf("released: %zu\n", scene.solid().size());
    }
}

int main(int argc, char** argv) {
    return ff::run_chapter(13, argc, argv, run, ff::model_options());
}
