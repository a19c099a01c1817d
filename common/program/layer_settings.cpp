#include "layer_settings.hpp"

#include "system.hpp"

namespace ff {

bool layer_settings_work(uint32_t loader_version) {
    for (const char* prefix : {"VK_LAYER_", "VK_KHRONOS_VALIDATION_", "VK_VALIDATION_", "VK_"}) {
        for (const char* setting : {"ENABLES", "DISABLES"}) {
            if (!sim::variable((std::string{prefix} + setting).c_str()).empty()) {
                return false;
            }
        }
    }
    return loader_version >= VK_MAKE_API_VERSION(0, 1, 3, 272);
}

} // namespace ff
