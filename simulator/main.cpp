// ff-simulate: runs any Vulkan program on a simulated machine.
#include "launch.hpp"
#include "system.hpp"

#include <cctype>
#include <cstdio>
#include <stdexcept>

namespace {

constexpr const char* usage =
    "Usage: ff-simulate MACHINE -- PROGRAM [ARGUMENTS]  Run a Vulkan program on that machine\n"
    "       ff-simulate list                            Describe the machines\n";

// What ff-check needs to know about each machine.
void print_table() {
    constexpr const char* verdicts[]{"must-run", "may-stop", "may-sleep"};
    for (const ff::sim::Machine& machine : ff::sim::machines()) {
        std::printf("%s %s %s %s\n", machine.name, verdicts[static_cast<int>(machine.verdict)],
                    machine.lesson, machine.summary);
    }
}

// The loader passes over a layer that will not load, unless the program itself asks for it.
void require_validation() {
    const char* const layer = "VK_LAYER_KHRONOS_validation";
    const VkInstanceCreateInfo info{.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                    .enabledLayerCount = 1,
                                    .ppEnabledLayerNames = &layer};
    VkInstance instance = VK_NULL_HANDLE;
    const VkResult result = vkCreateInstance(&info, nullptr, &instance);
    if (result == VK_SUCCESS) {
        vkDestroyInstance(instance, nullptr);
    } else if (result == VK_ERROR_LAYER_NOT_PRESENT || result == VK_ERROR_OUT_OF_HOST_MEMORY) {
        std::string text = "the validation layer is not installed, is hidden or will not load, and "
                           "the check needs it\nInstall vulkan-validationlayers or the Vulkan SDK. "
                           "VK_LOADER_DEBUG=error,layer shows where the loader looks.";
        for (const char* name : {"VK_LAYER_PATH", "VK_LOADER_LAYERS_DISABLE", "XDG_DATA_DIRS"}) {
            if (const std::string value = ff::sim::variable(name);
                !value.empty() && value != "~implicit~") {
                text.append("\n").append(name).append(" may be hiding it: it is ").append(value);
            }
        }
        throw std::runtime_error{text};
    }
}

// How far ff-check believes validation depends on its age.
void print_validation_version() {
    std::vector<VkLayerProperties> layers(256);
    auto count = static_cast<uint32_t>(layers.size());
    layers.resize(vkEnumerateInstanceLayerProperties(&count, layers.data()) < 0 ? 0 : count);
    for (const VkLayerProperties& layer : layers) {
        if (layer.layerName == std::string_view{"VK_LAYER_KHRONOS_validation"}) {
            std::printf("validation %u.%u.%u\n", VK_API_VERSION_MAJOR(layer.specVersion),
                        VK_API_VERSION_MINOR(layer.specVersion),
                        VK_API_VERSION_PATCH(layer.specVersion));
        }
    }
}

int refuse(const std::string& problem) {
    std::fprintf(stderr, "error: %s\n%s", problem.c_str(), usage);
    return 2;
}

} // namespace

int main(int argc, char** argv) try {
    std::string name = argc > 1 ? argv[1] : "";
    for (char& letter : name) {
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    }
    if (name == "--help" || name == "-h") {
        std::fputs(usage, stdout);
        return 0;
    }
    if (name == "list") {
        std::puts(ff::sim::machine_list().c_str());
        return 0;
    }
    if (name == "--require-validation") {
        require_validation();
        print_validation_version();
        return 0;
    }
    if (name == "--table") {
        print_table();
        return 0;
    }

    const ff::sim::Machine* machine = ff::sim::find_machine(name);
    if (machine == nullptr) {
        const bool is_missing = name.empty() || name == "--";
        return refuse(is_missing ? "name a machine" : ff::sim::unknown_machine(name));
    }
    const int first = argc > 2 && argv[2] == std::string_view{"--"} ? 3 : 2;
    if (first >= argc) {
        return refuse("name a program to run");
    }

    // Even unasked: if the program switched validation on by itself, it would land beneath us.
    if (!ff::sim::enter(*machine, true)) {
        std::fputs("warning: the validation layer was not found, so most mistakes will go "
                   "unreported\n",
                   stderr);
    }
    std::fprintf(stderr, "simulator: playing %s. %s.\n", machine->name, machine->summary);
    return ff::sim::run_program(argv, first);
} catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
}
