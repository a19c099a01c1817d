#include "context.hpp"

#include "clear_color.hpp"
#include "frame_loop.hpp"
#include "rendering_needs.hpp"

namespace ff {
namespace {

// [choose]
GpuChoice choose_modern_gpu(const Instance& instance, const Surface& surface,
                            const Options& options, ChooseFeatures choose_features) {
    // Chapter 8's test asks for Vulkan 1.3, which obliges a GPU to offer both of these.
    static constexpr VkPhysicalDeviceVulkan13Features enabled{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
        .synchronization2 = VK_TRUE,
        .dynamicRendering = VK_TRUE,
    };
    Needs needs = dynamic_rendering_needs(instance, surface);
    needs.newer_features = &enabled;

    GpuChoice choice = choose_gpu(describe_gpus(instance, surface), needs, options.gpu);
    if (choose_features != nullptr) {
        choice.needs.features = choose_features(choice.candidates[choice.chosen].gpu.features);
    }
    return choice;
}
// [end]

} // namespace

// [context]
Context::Context(const Options& options, ChooseFeatures choose_features)
    : options_{options}, window_{options.window}, instance_{surface_extensions(window_,
                                                                               options.surface),
                                                            options.instance},
      surface_{instance_, window_, options.surface},
      device_{instance_, choose_modern_gpu(instance_, surface_, options, choose_features)} {
    if (const auto plan = wait_for_plan(window_, device_, surface_, options.swapchain)) {
        swapchain_.emplace(device_, surface_, *plan);
        report_briefly(device_, *swapchain_, options);
    }
}

VkClearColorValue Context::background(const Frame& frame) const {
    return clear_color(options_.clear_color, frame.seconds, swapchain().format());
}

void Context::run(const std::function<void(const Frame&)>& record,
                  const std::function<void()>& rebuild) {
    FrameLoop loop{window_, device_, surface_, swapchain_.value(), options_};
    loop.run(record, rebuild);
}
// [end]

} // namespace ff
