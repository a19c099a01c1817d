#pragma once

#include "frame.hpp"
#include "swapchain.hpp"

namespace ff {

struct OtherWork;

// Given the features that the chosen GPU offers, returns those to enable.
using ChooseFeatures = VkPhysicalDeviceFeatures (*)(const VkPhysicalDeviceFeatures& offered);

// For a program that wants more of the chosen GPU than that. It must ask only for what is offered.
struct Extras {
    VkPhysicalDeviceFeatures features{};
    VkPhysicalDeviceVulkan12Features vulkan12{}; // Context fills in sType and pNext.
    std::optional<uint32_t> family{};            // One more family to have a queue from.
};
using ChooseExtras = std::function<Extras(const Gpu& gpu)>;

// Everything from the window to the swapchain, on a Vulkan 1.3 GPU.
class Context {
public:
    explicit Context(const Options& options, ChooseFeatures choose_features = nullptr);
    Context(const Options& options, const ChooseExtras& choose_extras);

    // True if the window was closed before it had any area. There is then no swapchain.
    bool closed() const { return !swapchain_; }

    Window& window() { return window_; }
    const Device& device() const { return device_; }
    const Swapchain& swapchain() const { return swapchain_.value(); }
    const Extras& extras() const { return extras_; }

    // The background for this frame.
    VkClearColorValue background(const Frame& frame) const;

    // Runs the frame loop. However that ends, the GPU is idle afterwards.
    void run(const std::function<void(const Frame&)>& record, const std::function<void()>& rebuild,
             const OtherWork* other_work = nullptr);

private:
    Options options_;
    Window window_;
    Instance instance_;
    Surface surface_;
    Extras extras_;
    Device device_;
    std::optional<Swapchain> swapchain_;
};

} // namespace ff
