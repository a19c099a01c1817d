#include "bloom.hpp"
#include "commands.hpp"
#include "culling.hpp"
#include "environment.hpp"
#include "fireflies.hpp"
#include "frames.hpp"
#include "loading.hpp"
#include "options.hpp"
#include "orbit.hpp"
#include "pass.hpp"
#include "pipeline.hpp"
#include "scene.hpp"
#include "screen.hpp"
#include "shadows.hpp"
#include "textures.hpp"
#include "timing.hpp"
#include "uniforms.hpp"

void record_commands(VkCommandBuffer commands, uint32_t image_index) {
    steer_orbit();
    const Sphere bounds = shown.field.bounds;
    Camera camera = place_camera(bounds);
    glm::mat4 to_clip = projection_matrix(camera, bounds) * view_matrix(camera);
    if (options.at("--culling") == "frozen") {
        static const glm::mat4 first_to_clip = to_clip;
        to_clip = first_to_clip;
        camera = {bounds.centre + bounds.radius * glm::vec3(0, 2.2F, 1.3F), bounds.centre};
    }
    const Sphere shadowed = shadowed_part(shown.field, camera.target);
    write_uniforms(camera, bounds, shadowed);

    const double started = glfwGetTime();
    begin_commands(commands);
    start_timing(commands);
    move_fireflies(commands);
    mark_time(commands, "fireflies");
    if (options.at("--culling") != "off") {
        cull(commands, shown.seen, to_clip);
        cull(commands, shown.casting, sun_matrix(sun_direction(), shadowed));
    }
    mark_time(commands, "culling");
    begin_shadow_pass(commands);
    draw_casters(commands);
    end_shadow_pass(commands);
    mark_time(commands, "shadows");
    begin_pass(commands);
    draw_scene(commands, camera.eye);
    if (shown.built_in) {
        draw_fireflies(commands, shown.field.model); // Around the middle island.
    }
    end_pass(commands);
    mark_time(commands, "picture");
    record_bloom(commands, hdr_picture);
    mark_time(commands, "bloom");
    draw_to_screen(commands, image_index);
    check(vkEndCommandBuffer(commands), "recording a frame");
    recording_seconds = glfwGetTime() - started;
}

void run(int argc, char** argv) {
    program_folder = std::filesystem::path(argv[0]).parent_path();
    std::cout << std::unitbuf; // Print at once, so that a crash loses nothing.
    read_options(argc, argv);
    start_gpu();
    create_allocator();
    watch_mouse();
    format = choose_format();
    create_swapchain();
    create_texture_layout();
    start_targets();
    create_attachments();
    create_lanes();
    create_slots();
    create_uniforms();
    create_shadow_map();
    create_environment();
    create_material_layout();
    create_scene_pipelines();
    create_fireflies();
    create_timers();
    create_screen_pass();
    create_bloom();
    create_culling();
    start_loading();
    main_loop();
    stop_loading();
    clean_up(at_resize);
    clean_up(at_exit);
    std::cout << "All cleaned up\n";
}

int main(int argc, char** argv) {
    try {
        run(argc, argv);
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
        std::_Exit(1); // At once: exit would destroy globals that another thread may be using.
    }
}
