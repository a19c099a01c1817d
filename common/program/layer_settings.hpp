#pragma once

#include <vulkan/vulkan.h>

// A program may meet a Vulkan that is newer than its headers, and those before 1.3.272 lack this
// extension.
#ifndef VK_EXT_layer_settings
#define VK_EXT_LAYER_SETTINGS_EXTENSION_NAME "VK_EXT_layer_settings"
#define VK_STRUCTURE_TYPE_LAYER_SETTINGS_CREATE_INFO_EXT static_cast<VkStructureType>(1000496000)

enum VkLayerSettingTypeEXT : int32_t { VK_LAYER_SETTING_TYPE_BOOL32_EXT = 0 };

struct VkLayerSettingEXT {
    const char* pLayerName;
    const char* pSettingName;
    VkLayerSettingTypeEXT type;
    uint32_t valueCount;
    const void* pValues;
};

struct VkLayerSettingsCreateInfoEXT {
    VkStructureType sType;
    const void* pNext;
    uint32_t settingCount;
    const VkLayerSettingEXT* pSettings;
};
#endif

namespace ff {

// Two things defeat a layer that offers them. A loader from before 1.3.272 refuses the extension,
// and the deprecated VK_LAYER_ENABLES or VK_LAYER_DISABLES makes validation ignore validate_sync.
bool layer_settings_work(uint32_t loader_version);

} // namespace ff
