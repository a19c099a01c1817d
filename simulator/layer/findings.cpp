#include "findings.hpp"

#include "faults.hpp"
#include "gpus.hpp"

namespace ff::sim {
namespace {

struct Reported : std::set<std::string> {};

} // namespace

void report(VkPhysicalDevice gpu, const char* id, const std::string& problem) {
    if (!global<Reported>().insert(id).second) {
        return;
    }
    log_line("finding", id);
    log_line("because", problem);

    const std::string message = std::string{"Simulator: [ "} + id + " ] " + problem;
    const VkDebugUtilsMessengerCallbackDataEXT data{
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CALLBACK_DATA_EXT,
        .pMessageIdName = id,
        .pMessage = message.c_str(),
    };
    constexpr auto severity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
    constexpr auto type = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT;
    bool heard = false;
    for (const auto& [handle, messenger] : instance_of(gpu).messengers) {
        if ((messenger.messageSeverity & severity) != 0 && (messenger.messageType & type) != 0) {
            messenger.pfnUserCallback(severity, type, &data, messenger.pUserData);
            heard = true;
        }
    }
    if (!heard) {
        tell(std::string{"error: [ "} + id + " ] " + problem);
    }
}

void remark(const char* id, const std::string& text) {
    if (global<Reported>().insert(id).second) {
        log_line("remark", id);
        log_line("remark-because", text);
        tell("remark: " + text);
    }
}

void suspect(const std::string& story) {
    if (machine().gpu.dirty_memory && global<Reported>().insert(story).second) {
        log_line("suspect", story);
    }
}

void check_signal(const Device& device, VkSemaphore semaphore, const char* id) {
    for (const Present& present : global<Presents>()) {
        if (present.device == device.handle && present.semaphore == semaphore) {
            report(device.gpu, id,
                   "This signals a semaphore that the present of image " +
                       std::to_string(present.image_index) +
                       " may still be waiting on: that image has not been acquired again. Keep one "
                       "present semaphore for each swapchain image.");
        }
    }
}

void check_present(const Device& device, uint32_t family, VkImage image) {
    const std::string name = "queue family " + std::to_string(family);
    if (!may_present(device.gpu, family)) {
        report(device.gpu, "VUID-vkQueuePresentKHR-pSwapchains-01292",
               "This presents on " + name +
                   ", which cannot present. Ask vkGetPhysicalDeviceSurfaceSupportKHR for one that "
                   "can.");
        return;
    }

    // If this family cannot draw, then another one drew the image, and must hand it over.
    const Transfers* transfers = known(global<ExclusiveImages>(), image);
    const bool draws = (machine().gpu.families[family].flags & VK_QUEUE_GRAPHICS_BIT) != 0;
    if (!draws && transfers != nullptr) {
        if ((transfers->released_to & transfers->acquired_by & 1U << family) == 0) {
            report(
                device.gpu, "SIMULATOR-present-without-ownership",
                "This presents on " + name +
                    ", which does not own the image. Create the swapchain with "
                    "VK_SHARING_MODE_CONCURRENT, or release and acquire the image with a barrier "
                    "on each queue.");
        }
    }
}

} // namespace ff::sim
