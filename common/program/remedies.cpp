#include "remedies.hpp"

#include "system.hpp"

#include <GLFW/glfw3.h>

namespace ff::remedy {
namespace {

#if defined(_WIN32)
constexpr bool follows_xdg = false;
constexpr const char* install_driver = "Install the current driver from your GPU's maker.";
constexpr const char* install_validation = "Install the Vulkan SDK to get it.";
constexpr const char* find_desktop =
    "Run the program from a desktop session, not from a service or over SSH.";
#elif defined(__APPLE__)
constexpr bool follows_xdg = false;
constexpr const char* install_driver = "Install Homebrew's molten-vk, or the Vulkan SDK with its "
                                       "System Global Installation ticked.";
constexpr const char* install_validation =
    "Install Homebrew's vulkan-validationlayers or the Vulkan SDK.";
constexpr const char* find_desktop = "Run the program from a desktop session, not over SSH.";
#else
constexpr bool follows_xdg = true;
constexpr const char* install_driver =
    "Install your GPU's driver, or mesa-vulkan-drivers for a software one.";
constexpr const char* install_validation =
    "Install vulkan-validationlayers (Debian, Ubuntu), vulkan-validation-layers (Fedora, Arch) or "
    "the Vulkan SDK.";
constexpr const char* find_desktop = "No display was found. Run from a desktop, where DISPLAY or "
                                     "WAYLAND_DISPLAY is set, or under xvfb-run.";
#endif

// The line "NAME=value effect", if that variable is set.
std::string if_set(const char* name, const char* effect) {
    const std::string value = sim::variable(name);
    return value.empty() ? "" : name + ("=" + value) + effect + '\n';
}

std::string unset_or(const std::string& settings, const char* otherwise) {
    if (settings.empty()) {
        return otherwise;
    }
    return settings + "Unset or correct that, and run again. Only if that fails: " + otherwise;
}

std::string narrowed_search() {
    const std::string folders = ':' + sim::variable("XDG_DATA_DIRS") + ':';
    const bool usual = folders.find(":/usr/share:") != folders.npos ||
                       folders.find(":/usr/share/:") != folders.npos;
    return usual || !follows_xdg
               ? ""
               : if_set("XDG_DATA_DIRS", " keeps the loader from looking in /usr/share.");
}

std::string layer_filter() {
    const char* name = "VK_LOADER_LAYERS_DISABLE";
    return sim::variable(name) == "~implicit~" ? "" : if_set(name, " switches layers off.");
}

std::string driver_settings() {
    std::string settings;
    for (const char* name : {"VK_DRIVER_FILES", "VK_ICD_FILENAMES"}) {
        const std::string files = sim::variable(name);
        const bool is_file = files.ends_with(".json") && files.find(".json") == files.size() - 5;
        settings += if_set(name, is_file && !sim::file_exists(files)
                                     ? " names a missing file, and hides every other driver."
                                     : " hides every other driver.");
    }
    return settings + if_set("VK_LOADER_DRIVERS_SELECT", " hides every other driver.") +
           if_set("VK_LOADER_DRIVERS_DISABLE", " hides the drivers that it matches.");
}

// 0 if GLFW cannot say.
int screen_bits() {
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    const GLFWvidmode* mode = monitor ? glfwGetVideoMode(monitor) : nullptr;
    return mode ? mode->redBits + mode->greenBits + mode->blueBits : 0;
}

} // namespace

std::string no_driver() {
    return "No Vulkan driver was found for this machine's GPUs.\n" +
           unset_or(driver_settings() + narrowed_search(), install_driver);
}

std::string no_validation() {
    return unset_or(if_set("VK_LAYER_PATH", " makes the loader look for it nowhere else.") +
                        layer_filter() + narrowed_search(),
                    install_validation);
}

std::string broken_layer() {
    return "A layer is listed but would not load.\n" +
           unset_or(if_set("VK_LAYER_PATH", " chooses which copy is used.") +
                        if_set("VK_ADD_LAYER_PATH", " is searched first.") + layer_filter(),
                    "Reinstall it, or try --validation off.");
}

std::string no_display(std::string_view glfw_version) {
    bool tried_x11 = glfw_version.find("X11") != glfw_version.npos;
    bool tried_wayland = glfw_version.find("Wayland") != glfw_version.npos;
    if (!tried_x11 && !tried_wayland) {
        return find_desktop;
    }

    std::string settings;
    if (!tried_x11) {
        settings += if_set("DISPLAY", " is for X11, and this GLFW was built for Wayland alone. "
                                      "Build with a GLFW for X11, such as libglfw3 or any 3.4.");
    } else if (!tried_wayland) {
        settings += if_set("WAYLAND_DISPLAY", " is for Wayland, and this GLFW was built for X11 "
                                              "alone. Turn on XWayland, or build with GLFW 3.4.");
    } else {
        const std::string session = sim::variable("XDG_SESSION_TYPE");
        tried_x11 = session != "wayland" || sim::variable("WAYLAND_DISPLAY").empty();
        tried_wayland = session != "x11" || sim::variable("DISPLAY").empty();
        if (!tried_x11 || !tried_wayland) {
            settings += if_set("XDG_SESSION_TYPE", " makes GLFW try that window system alone.");
        }
    }

    std::string dead;
    if (tried_x11) {
        dead += if_set("DISPLAY", " is set, but no X server there let the program in.");
    }
    if (tried_wayland) {
        dead += if_set("WAYLAND_DISPLAY", " is set, but no compositor answers there.");
    }
    if (!dead.empty()) {
        return settings + dead +
               "A shell can outlive its desktop or SSH session. Open a new terminal, or unset it "
               "and use ./run, which then starts a private display.";
    }
    return settings.empty() ? find_desktop : settings.substr(0, settings.size() - 1);
}

std::string unsuitable_gpus(bool one_is_software) {
    if (const int bits = screen_bits(); bits > 0 && bits < 24) {
        const std::string display = sim::variable("DISPLAY");
        return "The screen " + (display.empty() ? "" : "at DISPLAY=" + display + ' ') + "has " +
               std::to_string(bits) +
               "-bit colour, to which few drivers can present. Restart the X server, VNC server "
               "or remote desktop with a depth of 24.";
    }
    return unset_or(driver_settings(),
                    one_is_software
                        ? "Update your GPU's driver, or the software one."
                        : "Update your GPU's driver, or install a software one such as lavapipe.");
}

std::string hidden_drivers() {
    const std::string settings = driver_settings();
    return settings.empty() ? "" : settings + "Unset that to see all of the machine's GPUs.\n";
}

} // namespace ff::remedy
