#include "device.hpp"
#include "gpu_details.hpp"
#include "names.hpp"
#include "remedies.hpp"
#include "report.hpp"

namespace ff {
namespace {

std::string verdict(const GpuChoice& choice, size_t index) {
    if (index != choice.chosen) {
        const std::string& objection = choice.candidates[index].objection;
        return objection.empty() ? fmt::format("usable: but ranked after GPU {}", choice.chosen)
                                 : "skipped: " + objection;
    }
    const auto [graphics, present] = choice.families;
    if (graphics == present) {
        return fmt::format("chosen: graphics and present on family {}, so 1 queue", graphics);
    }
    return fmt::format("chosen: graphics on family {}, present on family {}, so 2 queues", graphics,
                       present);
}

std::string heaps(const VkPhysicalDeviceMemoryProperties& memory) {
    std::vector<std::string> sizes;
    for (uint32_t index = 0; index < memory.memoryHeapCount; ++index) {
        const VkMemoryHeap heap = memory.memoryHeaps[index];
        const bool local = (heap.flags & VK_MEMORY_HEAP_DEVICE_LOCAL_BIT) != 0;
        sizes.push_back(fmt::format("{} MiB {}", heap.size >> 20, local ? "device-local" : "host"));
    }
    return join(sizes);
}

void report_gpu(const Gpu& gpu, bool verbose) {
    const std::vector<std::string> features = feature_names(gpu.features);
    row("offers", fmt::format("Vulkan {}, {} core features, {} extensions, images up to {} wide",
                              version_name(gpu.properties.apiVersion), features.size(),
                              gpu.extensions.size(), gpu.properties.limits.maxImageDimension2D));
    row("memory heaps", heaps(gpu.memory));
    row("queue families", "family  queues  presents  accepts");
    for (size_t index = 0; index < gpu.families.size(); ++index) {
        const QueueFamily& family = gpu.families[index];
        row("", fmt::format("{:<6}  {:<6}  {:<8}  {}", index, family.queue_count,
                            family.can_present ? "yes" : "no", queue_flag_names(family.flags)));
    }
    if (verbose) {
        row("features", join(features));
        row("extensions", join(gpu.extensions));
        line("  limits");
        report_limits(gpu.properties.limits);
    }
}

} // namespace

void report(const Device& device, bool verbose) {
    const GpuChoice& choice = device.choice();
    for (size_t index = 0; index < choice.candidates.size(); ++index) {
        heading(gpu_title(index, choice.candidates[index].gpu));
        report_gpu(choice.candidates[index].gpu, verbose);
        line("  " + verdict(choice, index));
    }
    heading("Device");
    row("extensions", join({device.extensions().begin(), device.extensions().end()}));
    row("features", join(feature_names(choice.needs.features)));
    row("queues", device.graphics_queue() == device.present_queue()
                      ? "one queue draws and presents"
                      : "one queue draws and another presents");
}

void report_briefly(const Device& device, bool verbose) {
    if (verbose) {
        report(device, verbose);
        return;
    }
    const GpuChoice& choice = device.choice();
    for (size_t index = 0; index < choice.candidates.size(); ++index) {
        heading(gpu_title(index, choice.candidates[index].gpu));
        line("  " + verdict(choice, index));
    }
}

std::string gpu_title(size_t index, const Gpu& gpu) {
    return fmt::format("GPU {}  {} ({})", index, gpu.properties.deviceName,
                       name_of(gpu.properties.deviceType));
}

VulkanError no_usable_gpu(const std::vector<Candidate>& candidates, const std::string& wanted) {
    if (candidates.empty()) {
        return {"Vulkan lists no GPU", remedy::no_driver()};
    }
    std::string cause = "no usable GPU";
    if (!wanted.empty()) {
        cause += fmt::format(" matches --gpu '{}'", wanted);
    }
    bool one_is_software = false;
    for (size_t index = 0; index < candidates.size(); ++index) {
        const auto& [gpu, objection] = candidates[index];
        cause += fmt::format("\n  {}: {}", gpu_title(index, gpu), objection);
        one_is_software |= gpu.properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_CPU;
    }
    if (wanted.empty()) {
        return {cause, remedy::unsuitable_gpus(one_is_software)};
    }
    return {cause, remedy::hidden_drivers() +
                       "Give --gpu an index or a part of a name from this list, or leave it out."};
}

} // namespace ff
