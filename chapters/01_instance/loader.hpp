#pragma once

#include <vulkan/vulkan.h>

#include <string>
#include <vector>

namespace ff {

inline constexpr const char* validation_layer = "VK_LAYER_KHRONOS_validation";

// What can be asked before there is an instance.
uint32_t loader_version();
std::vector<std::string> installed_layers();

// Those of the loader and the drivers or, given a layer's name, those that the layer adds.
std::vector<std::string> instance_extensions(const char* layer = nullptr);

} // namespace ff
