#include "enumerate.hpp"
#include "instance.hpp"
#include "loader.hpp"
#include "names.hpp"
#include "remedies.hpp"
#include "report.hpp"

#include <algorithm>

namespace ff {

void report(const Instance& instance) {
    const InstancePlan& plan = instance.plan();
    heading("Instance");
    row("loader", "Vulkan " + version_name(loader_version()));
    row("asked for", "Vulkan " + version_name(plan.api_version) +
                         ", the newest that both the loader and this book know");
    std::vector<std::string> layers = installed_layers();
    std::sort(layers.begin(), layers.end());
    row("layers found", join(layers));
    row("layers enabled", join({plan.layers.begin(), plan.layers.end()}));
    row("extensions",
        fmt::format("{} on offer, which --verbose lists", instance_extensions().size()));
    row("enabled", "for the window, for messages and for portability: " +
                       join({plan.extensions.begin(), plan.extensions.end()}));

    heading("GPUs");
    // [list-gpus]
    const auto gpus = FF_LIST(VkPhysicalDevice, vkEnumeratePhysicalDevices, instance.handle());
    for (size_t index = 0; index < gpus.size(); ++index) {
        VkPhysicalDeviceProperties gpu{};
        vkGetPhysicalDeviceProperties(gpus[index], &gpu);
        row(fmt::format("GPU {}", index),
            fmt::format("{}, Vulkan {}", gpu.deviceName, version_name(gpu.apiVersion)));
    }
    // [end]
    if (gpus.empty()) {
        problem("warning", "Vulkan lists no GPU\n" + remedy::no_driver());
    }
}

void report_all_instance_extensions() {
    heading("Instance extensions on offer");
    row("loader, drivers", join(instance_extensions()));
    for (const std::string& layer : installed_layers()) {
        line("  " + layer);
        row("", join(instance_extensions(layer.c_str())));
    }
}

} // namespace ff
