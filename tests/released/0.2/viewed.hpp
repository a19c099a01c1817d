#pragma once

#include "context.hpp"
#include "orbit.hpp"
#include "program.hpp"
#include "scene_uniforms.hpp"

#include <cstdio>

// A window, a GPU and a camera.
struct Viewed {
    const ff::Options& options;
    ff::Sphere bounds;
    ff::ChooseFeatures features = nullptr;

    ff::Context context{options, features};
    const ff::Device& device = context.device();
    const ff::Swapchain& swapchain = context.swapchain();
    ff::OrbitCamera orbit{context.window(), options, bounds, {.yaw = 30, .pitch = 25, .zoom = 1}};
    ff::FrameUniforms uniforms = ff::make_scene_uniforms(device);
    ff::Camera camera{};

    void run(const std::function<void(const ff::Frame&)>& record) {
        const auto aim_and_record = [&](const ff::Frame& frame) {
            camera = orbit.update(frame.seconds, swapchain.extent());
            ff::write_scene(uniforms, frame, camera, swapchain.extent());
            record(frame);
        };
        context.run(aim_and_record, [] {
            throw ff::Error{"the window changed", "Leave it alone."};
        });
    }

    void bind(const ff::Frame& frame, const ff::Pipeline& pipeline) {
        pipeline.bind(frame.commands, {{0, 0}, swapchain.extent()});
        uniforms.bind(frame, pipeline.layout());
    }
};
