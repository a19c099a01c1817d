#include "loader.hpp"

#include "enumerate.hpp"

namespace ff {

// [version]
uint32_t loader_version() {
    // This function came with Vulkan 1.1, so its absence is an answer too.
    const auto enumerate_version = reinterpret_cast<PFN_vkEnumerateInstanceVersion>(
        vkGetInstanceProcAddr(VK_NULL_HANDLE, "vkEnumerateInstanceVersion"));
    uint32_t version = VK_API_VERSION_1_0;
    if (enumerate_version != nullptr) {
        FF_CHECK(enumerate_version(&version));
    }
    return version;
}
// [end]

std::vector<std::string> installed_layers() {
    std::vector<std::string> names;
    for (const auto& layer : FF_LIST(VkLayerProperties, vkEnumerateInstanceLayerProperties)) {
        names.emplace_back(layer.layerName);
    }
    return names;
}

std::vector<std::string> instance_extensions(const char* layer) {
    std::vector<std::string> names;
    for (const auto& extension :
         FF_LIST(VkExtensionProperties, vkEnumerateInstanceExtensionProperties, layer)) {
        names.emplace_back(extension.extensionName);
    }
    return names;
}

} // namespace ff
