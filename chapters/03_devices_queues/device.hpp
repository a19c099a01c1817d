#pragma once

#include "gpu_choice.hpp"

namespace ff {

// [class]
// Our own session with one GPU, and the queues through which we hand it work.
class Device {
public:
    Device(const Instance& instance, GpuChoice choice);

    VkDevice handle() const { return device_.handle(); }
    VkQueue graphics_queue() const { return graphics_queue_; }
    VkQueue present_queue() const { return present_queue_; } // May be the graphics queue.

    const GpuChoice& choice() const { return choice_; }
    const Gpu& gpu() const { return choice_.candidates[choice_.chosen].gpu; }
    QueueFamilies families() const { return choice_.families; }
    const std::vector<const char*>& extensions() const { return extensions_; }

    // Gives an object the name by which validation messages and debuggers will call it.
    void set_name(VkObjectType type, uint64_t object, const std::string& name) const;

private:
    GpuChoice choice_;
    std::vector<const char*> extensions_;
    Owned<VkDevice> device_;
    VkQueue graphics_queue_ = VK_NULL_HANDLE;
    VkQueue present_queue_ = VK_NULL_HANDLE;
    PFN_vkSetDebugUtilsObjectNameEXT vkSetDebugUtilsObjectNameEXT = nullptr;
};
// [end]

// Every GPU in detail, then the device.
void report(const Device& device, bool verbose);

// A line for each GPU, unless `verbose`.
void report_briefly(const Device& device, bool verbose);

} // namespace ff
