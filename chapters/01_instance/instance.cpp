#include "instance.hpp"

#include "check.hpp"
#include "count.hpp"
#include "layer_settings.hpp"
#include "loader.hpp"
#include "messenger.hpp"
#include "remedies.hpp"
#include "report.hpp"

namespace ff {
namespace {

Owned<VkInstance> create_instance(const InstancePlan& plan,
                                  const VkDebugUtilsMessengerCreateInfoEXT& messenger) {
    const VkApplicationInfo application{
        .sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
        .pApplicationName = "First Frame",
        .apiVersion = plan.api_version,
    };
    VkInstanceCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        .pApplicationInfo = &application,
        .enabledLayerCount = count_of(plan.layers),
        .ppEnabledLayerNames = plan.layers.data(),
        .enabledExtensionCount = count_of(plan.extensions),
        .ppEnabledExtensionNames = plan.extensions.data(),
    };

    if (plan.enables(VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME)) {
        info.flags |= VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR;
    }

    // [chain]
    if (plan.enables(VK_EXT_DEBUG_UTILS_EXTENSION_NAME)) {
        info.pNext = &messenger; // Listens during vkCreateInstance and vkDestroyInstance.
    }

    const VkBool32 on = VK_TRUE;
    const VkLayerSettingEXT synchronization{
        .pLayerName = validation_layer,
        .pSettingName = "validate_sync",
        .type = VK_LAYER_SETTING_TYPE_BOOL32_EXT,
        .valueCount = 1,
        .pValues = &on,
    };
    const VkLayerSettingsCreateInfoEXT settings{
        .sType = VK_STRUCTURE_TYPE_LAYER_SETTINGS_CREATE_INFO_EXT,
        .pNext = info.pNext, // Keeps what is in the chain already.
        .settingCount = 1,
        .pSettings = &synchronization,
    };
    if (plan.enables(VK_EXT_LAYER_SETTINGS_EXTENSION_NAME)) {
        info.pNext = &settings;
    }

    // [older-layers]
    const auto feature = VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT;
    const VkValidationFeaturesEXT features{
        .sType = VK_STRUCTURE_TYPE_VALIDATION_FEATURES_EXT,
        .pNext = info.pNext,
        .enabledValidationFeatureCount = 1,
        .pEnabledValidationFeatures = &feature,
    };
    if (plan.enables(VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME)) {
        info.pNext = &features;
    }

    // [create]
    VkInstance instance = VK_NULL_HANDLE;
    FF_CHECK(vkCreateInstance(&info, nullptr, &instance));
    return {instance, vkDestroyInstance};
    // [end]
}

} // namespace

// [constructor]
Instance::Instance(const std::vector<const char*>& required_extensions,
                   const InstanceOptions& options)
    : options_{options} {
    if (options.verbose) {
        report_all_instance_extensions();
    }
    plan_ = plan_instance(required_extensions, options.validation);

    const VkDebugUtilsMessengerCreateInfoEXT messenger = messenger_info(options_);
    try {
        instance_ = create_instance(plan_, messenger);
    } catch (const BrokenLayer&) { // Being listed does not prove that a layer's library will load.
        if (options.validation != Validation::automatic || plan_.layers.empty()) {
            throw;
        }
        problem("warning", "going on without validation, so mistakes will go unreported\n" +
                               remedy::broken_layer());
        plan_ = plan_instance(required_extensions, Validation::off);
        instance_ = create_instance(plan_, messenger);
    }
    if (plan_.enables(VK_EXT_DEBUG_UTILS_EXTENSION_NAME)) {
        messenger_ = create_messenger(handle(), messenger);
    }
}
// [end]

} // namespace ff
