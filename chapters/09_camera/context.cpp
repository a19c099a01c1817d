#include "context.hpp"

#include "clear_color.hpp"
#include "frame_loop.hpp"
#include "rendering_needs.hpp"

namespace ff {
namespace {

// The choice points into `extras`, which this fills in.
GpuChoice choose_modern_gpu(const Instance& instance, const Surface& surface,
                            const Options& options, const ChooseExtras& choose_extras,
                            Extras& extras) {
    // Chapter 8's test asks for Vulkan 1.3, which obliges a GPU to offer both of these.
    static VkPhysicalDeviceVulkan13Features vulkan13{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
        .synchronization2 = VK_TRUE,
        .dynamicRendering = VK_TRUE,
    };
    const Needs needs = dynamic_rendering_needs(instance, surface);
    GpuChoice choice = choose_gpu(describe_gpus(instance, surface), needs, options.gpu);

    extras = choose_extras(choice.candidates[choice.chosen].gpu);
    extras.vulkan12.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES;
    extras.vulkan12.pNext = &vulkan13;
    choice.needs.features = extras.features;
    choice.needs.newer_features = &extras.vulkan12;
    choice.extra_family = extras.family;
    return choice;
}

} // namespace

Context::Context(const Options& options, ChooseFeatures choose_features)
    : Context{options, [=](const Gpu& gpu) {
                  return choose_features ? Extras{choose_features(gpu.features)} : Extras{};
              }} {}

Context::Context(const Options& options, const ChooseExtras& choose_extras)
    : options_{options},
      window_{options.window},
      instance_{surface_extensions(window_, options.surface), options.instance},
      surface_{instance_, window_, options.surface},
      device_{instance_, choose_modern_gpu(instance_, surface_, options, choose_extras, extras_)} {
    if (const auto plan = wait_for_plan(window_, device_, surface_, options.swapchain)) {
        swapchain_.emplace(device_, surface_, *plan);
        report_briefly(device_, *swapchain_, options);
    }
}

VkClearColorValue Context::background(const Frame& frame) const {
    return clear_color(options_.clear_color, frame.seconds, swapchain().format());
}

void Context::run(const std::function<void(const Frame&)>& record,
                  const std::function<void()>& rebuild, const OtherWork* other_work) {
    FrameLoop loop{window_, device_, surface_, swapchain_.value(), options_, other_work};
    loop.run(record, rebuild);
}

} // namespace ff
