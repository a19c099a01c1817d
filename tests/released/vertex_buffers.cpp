#include "clear_color.hpp"
#include "frame_loop.hpp"
#include "hexagon.hpp"
#include "opened.hpp"
#include "render_pass.hpp"

#include <cstdio>

int main(int argc, char** argv) {
    return ff::run_chapter(7, argc, argv, [](const ff::Options& options) {
        Opened all{options};
        const ff::RenderPass pass{all.device, all.swapchain};
        const ff::Buffer buffer{all.device, 16, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
                                VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT};
        const ff::Vertex corners[]{
            {{0, -0.5F}, {1, 0, 0}}, {{0.5F, 0.5F}, {1, 0, 0}}, {{-0.5F, 0.5F}, {1, 0, 0}}};
        const uint16_t indices[]{0, 1, 2};
        const ff::Mesh mesh{all.device, corners, indices};
        const ff::Pipeline pipeline{
            all.device, ff::mesh_recipe(), {all.swapchain.format(), pass.handle()}};
        ff::FrameLoop loop{all.window, all.device, all.surface, all.swapchain, options};
        loop.run(
            [&](const ff::Frame& frame) {
                pass.begin(frame, ff::clear_color(options.clear_color, 0, all.swapchain.format()));
                pipeline.bind(frame.commands, {{0, 0}, all.swapchain.extent()});
                mesh.draw(frame.commands, pipeline, glm::mat4{1});
                pass.end(frame);
            },
            [] {
                throw ff::Error{"the window changed", "Leave it alone."};
            });
        std::printf("released: %u\n", ff::frames_in_flight);
    });
}
