#include "loading.hpp"
#include "frames.hpp"
#include "options.hpp"
#include "orbit.hpp"
#include "pipeline.hpp"
#include "scene.hpp"

uint32_t copy_count(const Scene& scene) {
    const float count = number_option("--copies", scene.built_in ? 2000 : 1);
    if (count < 1 || count > 100'000) {
        fail("--copies takes a number from 1 to 100000");
    }
    return static_cast<uint32_t>(count);
}

const Use shading{VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT | VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,
                  VK_ACCESS_2_SHADER_READ_BIT};

// For a vector that shaders will reach by its address.
Buffer upload_array(const auto& items, Cleanup& owner) {
    return upload(items.data(), items.size() * sizeof items[0],
                  VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT, owner, shading);
}

void upload_model(const Model& model, Scene& scene) {
    scene.field = plant_field(model.bounds, copy_count(scene));
    scene.vertices = upload_array(model.vertices, scene.owner);
    scene.indices = upload(model.indices.data(), model.indices.size() * sizeof(uint32_t),
                           VK_BUFFER_USAGE_INDEX_BUFFER_BIT, scene.owner);
    scene.everything = upload_list(model, scene.field, scene.owner);
    scene.seen = upload_list(model, scene.field, scene.owner);
    scene.casting = upload_list(model, scene.field, scene.owner);
    scene.empty_commands = upload_commands(model, 0, scene.owner);
    scene.records = upload_array(draw_records(model), scene.owner);
    scene.textures = create_materials(model, scene.owner);
    for (const Draw& draw : model.draws) {
        (draw.material.blended ? scene.blended_draws : scene.solid_draws).push_back(draw);
    }
}

// An empty path means the built-in scene.
Scene load_scene(const std::string& path) {
    Scene scene{.built_in = path.empty()};
    const Model model = load_model(path.empty() ? (program_folder / "islet.glb").string() : path);
    try {
        upload_model(model, scene);
    } catch (...) {
        clean_up(scene.owner); // Half a scene, which no frame has used.
        throw;
    }
    return scene;
}

void show(Scene next) {
    destroy_later(std::move(shown.owner));
    shown = std::move(next);
    const float nearby = 2.3F * shown.field.model.radius / shown.field.bounds.radius;
    orbit = shown.built_in ? Orbit{.yaw = 20, .pitch = 12, .zoom = nearby} : Orbit{};
    print_memory();
}

std::string next_file() {
    std::string path = waiting_files.front();
    waiting_files.erase(waiting_files.begin());
    return path;
}

void start_loading() {
    show(load_scene(waiting_files.empty() ? "" : next_file()));
    glfwSetDropCallback(window, [](GLFWwindow*, int count, const char** paths) {
        waiting_files.insert(waiting_files.end(), paths, paths + count); // Copies the text.
    });
}

std::future<Scene> arriving; // Valid from the start of a load until we take its result.

// Waits for the thread, if it has not finished.
void take_delivery() {
    try {
        show(arriving.get()); // Throws whatever the thread threw.
    } catch (const std::exception& error) {
        std::cerr << "The old scene stays: " << error.what() << '\n';
    }
}

void keep_loading() {
    if (!arriving.valid() && !waiting_files.empty()) {
        arriving = std::async(std::launch::async, load_scene, next_file());
    }
    if (arriving.valid() &&
        arriving.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        const double started = glfwGetTime();
        take_delivery();
        std::cout << "The picture stood still for " << 1000 * (glfwGetTime() - started) << " ms\n";
    }
}

void stop_loading() {
    if (arriving.valid()) {
        take_delivery();
    }
    destroy_finished();
    clean_up(shown.owner);
}
