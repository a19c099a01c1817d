#include "launch.hpp"

#include "system.hpp"

#include <stdexcept>

namespace ff::sim {
namespace {

constexpr const char* simulator_layer = "VK_LAYER_FIRSTFRAME_simulator";
constexpr const char* front_layer = "VK_LAYER_FIRSTFRAME_front";
constexpr const char* validation_layer = "VK_LAYER_KHRONOS_validation";

enum class Place { first, last };

void add_to(const char* name, Place place, const std::string& item, const char* if_unset = "") {
    const std::string list = variable(name).empty() ? if_unset : variable(name);
    set_variable(name, list.empty()            ? item
                       : place == Place::first ? item + list_separator + list
                                               : list + list_separator + item);
}

// Relative to the executable, so that an install can be moved.
std::string simulator_folder() {
    const std::string here = executable_folder();
    for (const char* place : {"/../lib/first-frame", "/first-frame"}) {
        if (file_exists(here + place + "/vulkan/explicit_layer.d/ff_simulator.json")) {
            return here + place;
        }
    }
    throw std::runtime_error{"the simulator's layer is not in " + here + "/../lib/first-frame\n" +
                             "Keep the folders bin and lib together. A program of your own needs "
                             "ff_simulator_beside in its CMakeLists.txt."};
}

// The place matters: some loaders, Debian 12's among them, stack layers in the order that they
// find them, whatever VK_INSTANCE_LAYERS says.
void add_to_search(const std::string& folder, Place place) {
    const std::string manifests = folder + "/vulkan/explicit_layer.d";
    if (!variable("VK_LAYER_PATH").empty()) {
        add_to("VK_LAYER_PATH", place, manifests); // When set, it is the only place searched.
        return;
    }
#if defined(_WIN32) || defined(__APPLE__)
    add_to("VK_ADD_LAYER_PATH", place, manifests);
#else
    add_to("XDG_DATA_DIRS", place, folder, "/usr/local/share:/usr/share");
#endif
}

bool loader_lists(std::string_view name) {
    std::vector<VkLayerProperties> layers(256);
    auto count = static_cast<uint32_t>(layers.size());
    if (vkEnumerateInstanceLayerProperties(&count, layers.data()) < VK_SUCCESS) {
        return false;
    }
    layers.resize(count);
    for (const VkLayerProperties& layer : layers) {
        if (layer.layerName == name) {
            return true;
        }
    }
    return false;
}

} // namespace

std::string machine_list() {
    std::string text;
    for (const Machine& machine : machines()) {
        std::string name = machine.name;
        name.resize(19, ' ');
        text.append(text.empty() ? "" : "\n").append(name).append(machine.summary);
    }
    return text;
}

std::string unknown_machine(std::string_view name) {
    std::string text = "there is no machine called '" + std::string{name} + "'. The machines are:";
    for (size_t index = 0; index < machines().size(); ++index) {
        text.append(index % 6 == 0 ? "\n  " : " ").append(machines()[index].name);
    }
    return text;
}

bool enter(const Machine& machine, bool with_validation) {
    const std::string folder = simulator_folder();
    add_to_search(folder, Place::last);
    if (!loader_lists(simulator_layer)) {
        throw std::runtime_error{"the Vulkan loader will not take the simulator's layer from " +
                                 folder + "\n" +
                                 "Run without administrator rights, from a folder with no '" +
                                 list_separator + "' in its path, and with an up-to-date loader."};
    }

    // Layers named here go above those that the program asks for, the first one on top.
    const bool validates = with_validation && loader_lists(validation_layer);
    if (validates && (machine.surface.lists_grow || !variable("FF_SIMULATE_LOG").empty())) {
        add_to_search(folder + "/vulkan/front", Place::first);
        add_to("VK_INSTANCE_LAYERS", Place::last, front_layer);
    }
    if (validates) {
        add_to("VK_INSTANCE_LAYERS", Place::last, validation_layer);
    }
    add_to("VK_INSTANCE_LAYERS", Place::last, simulator_layer);
    set_variable("FF_SIMULATE", machine.name);
    if (machine.gpu.decoy) {
        set_variable("NODEVICE_SELECT", "1"); // Mesa's layer would move the real GPU to the front.
    }
    return validates;
}

} // namespace ff::sim
