#pragma once

#include "options.hpp"
#include "owned.hpp"

namespace ff {

// Which messages we want, and where to send them. `options` must outlive the instance.
VkDebugUtilsMessengerCreateInfoEXT messenger_info(InstanceOptions& options);

Owned<VkDebugUtilsMessengerEXT> create_messenger(VkInstance instance,
                                                 const VkDebugUtilsMessengerCreateInfoEXT& info);

} // namespace ff
