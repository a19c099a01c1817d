#pragma once

#include "frame.hpp"
#include "swapchain.hpp"

namespace ff {

// [context]
// Given the features that the chosen GPU offers, returns those to enable.
using ChooseFeatures = VkPhysicalDeviceFeatures (*)(const VkPhysicalDeviceFeatures& offered);

// Everything from the window to the swapchain, on a Vulkan 1.3 GPU.
class Context {
public:
    explicit Context(const Options& options, ChooseFeatures choose_features = nullptr);

    // True if the window was closed before it had any area. There is then no swapchain.
    bool closed() const { return !swapchain_; }

    Window& window() { return window_; }
    const Device& device() const { return device_; }
    const Swapchain& swapchain() const { return swapchain_.value(); }

    // The background for this frame.
    VkClearColorValue background(const Frame& frame) const;

    // Runs the frame loop. However that ends, the GPU is idle afterwards.
    void run(const std::function<void(const Frame&)>& record, const std::function<void()>& rebuild);

private:
    Options options_;
    Window window_;
    Instance instance_;
    Surface surface_;
    Device device_;
    std::optional<Swapchain> swapchain_;
};
// [end]

} // namespace ff
