#pragma once

#include "instance_plan.hpp"
#include "owned.hpp"

namespace ff {

// [class]
// The program's connection to Vulkan. Everything else is made through it, and must go before it.
class Instance {
public:
    Instance(const std::vector<const char*>& required_extensions, const InstanceOptions& options);
    Instance(Instance&&) = delete; // The messenger holds the address of options_.

    VkInstance handle() const { return instance_.handle(); }
    const InstancePlan& plan() const { return plan_; }

private:
    // Members are destroyed from the bottom up.
    InstanceOptions options_;
    InstancePlan plan_;
    Owned<VkInstance> instance_;
    Owned<VkDebugUtilsMessengerEXT> messenger_;
};
// [end]

void report(const Instance& instance);
void report_all_instance_extensions();

} // namespace ff
