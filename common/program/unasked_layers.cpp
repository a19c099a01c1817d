#include "unasked_layers.hpp"

#include "report.hpp"
#include "system.hpp"

#include <vulkan/vulkan.h>

#include <cstdio>

namespace ff {
namespace {

// What lies between `before` and `after` on each line that has both.
std::vector<std::string> each_between(const std::string& text, std::string_view before,
                                      std::string_view after) {
    std::vector<std::string> found;
    for (size_t at = text.find(before); at != text.npos; at = text.find(before, at)) {
        at += before.size();
        if (const size_t end = text.find(after, at); end < text.find('\n', at)) {
            found.push_back(text.substr(at, end - at));
        }
    }
    return found;
}

// All that the loader says while it makes an instance that asks for no layer. Vulkan has no call
// that lists the implicit ones.
std::string loader_commentary() {
    std::string commentary;
    const VkDebugUtilsMessengerCreateInfoEXT listener{
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
        .messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT,
        .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT,
        .pfnUserCallback = [](auto, auto, auto* data, void* text) -> VkBool32 {
            static_cast<std::string*>(text)->append(data->pMessage).append("\n");
            return VK_FALSE;
        },
        .pUserData = &commentary,
    };
    const char* const extensions[]{VK_EXT_DEBUG_UTILS_EXTENSION_NAME,
                                   VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME};
    VkInstanceCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        .pNext = &listener,
        .flags = VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR,
        .enabledExtensionCount = 2,
        .ppEnabledExtensionNames = extensions,
    };
    VkInstance instance = VK_NULL_HANDLE;
    VkResult result = vkCreateInstance(&info, nullptr, &instance);
    if (result == VK_ERROR_EXTENSION_NOT_PRESENT) { // A loader from before portability drivers.
        info.flags = 0;
        info.enabledExtensionCount = 1;
        result = vkCreateInstance(&info, nullptr, &instance);
    }
    if (result == VK_SUCCESS) { // The loader names the layers even if one of them then fails.
        vkDestroyInstance(instance, nullptr);
    }
    return commentary;
}

// As much of a file as any implicit layer's manifest needs. Empty if it cannot be read.
std::string start_of_file(const std::string& path) {
    std::string text;
    if (std::FILE* file = std::fopen(path.c_str(), "rb")) {
        text.resize(65536);
        text.resize(std::fread(text.data(), 1, text.size(), file));
        std::fclose(file);
    }
    return text;
}

// NAME, from `key: {"NAME": "1"}`. Empty if there is no such key.
std::string variable_under(const std::string& json, const char* key) {
    const size_t start = json.find('"', json.find('{', json.find(key)));
    return start == json.npos ? "" : json.substr(start + 1, json.find('"', start + 1) - start - 1);
}

// Why the layer is on, and what switches it off, from the first of the manifests that names it.
std::string switches_of(const std::string& layer, const std::vector<std::string>& manifests) {
    for (const std::string& stem : manifests) {
        const std::string json = start_of_file(stem + ".json");
        if (json.find('"' + layer + '"') == json.npos) {
            continue;
        }
        const std::string on = variable_under(json, "\"enable_environment\"");
        const std::string off = variable_under(json, "\"disable_environment\"");
        const std::string value = on.empty() ? "" : sim::variable(on.c_str());
        return (value.empty() ? fmt::format(", from {}.json", stem)
                              : fmt::format(", because {}={}", on, value)) +
               (off.empty() ? "" : fmt::format("; {}=1 switches it off", off));
    }
    return ", which VK_LOADER_LAYERS_DISABLE='~implicit~' switches off";
}

// Mesa's layer is on nearly every Linux machine, and only reorders the GPUs.
bool is_expected(std::string_view layer) {
    return layer.empty() || layer == "VK_LAYER_KHRONOS_validation" ||
           layer.starts_with("VK_LAYER_FIRSTFRAME_") || layer == "VK_LAYER_MESA_device_select";
}

std::string implicit_layers(const std::string& commentary) {
    const auto manifests = each_between(commentary, "Found manifest file ", ".json");
    std::string lines;
    for (std::string& name : each_between(commentary, "Insert instance layer ", " (")) {
        std::erase(name, '"'); // Older loaders do not quote it.
        // A layer that makes an instance of its own is named twice.
        if (!is_expected(name) && lines.find(' ' + name + ',') == lines.npos) {
            lines.append("\n  ").append(name).append(switches_of(name, manifests));
        }
    }
    return lines;
}

std::string named_layers(const std::string& list) {
    std::string lines;
    for (size_t start = 0, end = 0; end != list.npos; start = end + 1) {
        end = list.find(sim::list_separator, start);
        if (const std::string name = list.substr(start, end - start); !is_expected(name)) {
            lines.append("\n  ").append(name).append(", because VK_INSTANCE_LAYERS=").append(list);
        }
    }
    return lines;
}

} // namespace

void note_unasked_layers() {
    // Left set, it would show the simulator an instance that is no part of the program.
    const std::string named = sim::variable("VK_INSTANCE_LAYERS");
    sim::set_variable("VK_INSTANCE_LAYERS", "");
    const std::string layers = implicit_layers(loader_commentary()) + named_layers(named);
    sim::set_variable("VK_INSTANCE_LAYERS", named);

    if (!layers.empty()) {
        problem("note", "the cause may be a layer that the program did not ask for. A layer makes "
                        "calls of its own, and can change what the driver seems to offer. Try "
                        "without:" +
                            layers);
    }
}

} // namespace ff
