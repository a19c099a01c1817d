#include "messenger.hpp"

#include "check.hpp"
#include "report.hpp"
#include "validation_log.hpp"

namespace ff {
namespace {

// [callback]
VKAPI_ATTR VkBool32 VKAPI_CALL on_message(VkDebugUtilsMessageSeverityFlagBitsEXT severity,
                                          VkDebugUtilsMessageTypeFlagsEXT type,
                                          const VkDebugUtilsMessengerCallbackDataEXT* data,
                                          void* user_data) {
    const bool verbose = static_cast<InstanceOptions*>(user_data)->verbose;
    const bool is_error = severity == VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
    const char* id = data->pMessageIdName ? data->pMessageIdName : "";

    if (type == VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT) {
        // About the machine, not the program: a stale layer, say, or a driver with no GPU.
        if (is_error || verbose) {
            problem("loader or driver", data->pMessage);
        }
    } else if (is_error) {
        log_validation_error(id, data->pMessage); // Prints it, and makes the exit status 3.
    } else {
        problem("validation remark", data->pMessage);
    }
    return VK_FALSE; // Let the call go ahead, as it would without the layer.
}
// [end]

} // namespace

// [messenger-info]
VkDebugUtilsMessengerCreateInfoEXT messenger_info(InstanceOptions& options) {
    VkDebugUtilsMessengerCreateInfoEXT info{
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
        .messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT |
                           VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT,
        .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT |
                       VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT |
                       VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT,
        .pfnUserCallback = on_message,
        .pUserData = &options, // Comes back to on_message as user_data.
    };
    if (options.verbose) {
        info.messageSeverity |= VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT |
                                VK_DEBUG_UTILS_MESSAGE_SEVERITY_VERBOSE_BIT_EXT;
    }
    return info;
}

// [create-messenger]
Owned<VkDebugUtilsMessengerEXT> create_messenger(VkInstance instance,
                                                 const VkDebugUtilsMessengerCreateInfoEXT& info) {
    // Named as in the specification, so that an error message names them that way too.
    const auto vkCreateDebugUtilsMessengerEXT =
        reinterpret_cast<PFN_vkCreateDebugUtilsMessengerEXT>(
            vkGetInstanceProcAddr(instance, "vkCreateDebugUtilsMessengerEXT"));
    const auto vkDestroyDebugUtilsMessengerEXT =
        reinterpret_cast<PFN_vkDestroyDebugUtilsMessengerEXT>(
            vkGetInstanceProcAddr(instance, "vkDestroyDebugUtilsMessengerEXT"));

    VkDebugUtilsMessengerEXT messenger = VK_NULL_HANDLE;
    FF_CHECK(vkCreateDebugUtilsMessengerEXT(instance, &info, nullptr, &messenger));
    return {instance, messenger, vkDestroyDebugUtilsMessengerEXT};
}
// [end]

} // namespace ff
