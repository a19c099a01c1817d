#include "instance_plan.hpp"

#include "error.hpp"
#include "layer_settings.hpp"
#include "loader.hpp"
#include "remedies.hpp"
#include "report.hpp"

#include <algorithm>

namespace ff {
namespace {

template <typename Names>
bool contains(const Names& names, std::string_view name) {
    return std::find(names.begin(), names.end(), name) != names.end();
}

bool use_validation(Validation wish) {
    if (wish == Validation::off) {
        return false;
    }
    if (contains(installed_layers(), validation_layer)) {
        return true;
    }
    const std::string cause = fmt::format("the layer {} was not found", validation_layer);
    if (wish == Validation::on) {
        throw Error{cause, remedy::no_validation()};
    }
    problem("warning", cause + ", so mistakes will go unreported\n" + remedy::no_validation());
    return false;
}

// [further-checks]
// Layer settings replaced an older extension, which is all that some layers have.
const char* extension_for_further_checks(const std::vector<std::string>& from_layer) {
    const char* newer = VK_EXT_LAYER_SETTINGS_EXTENSION_NAME;
    const bool usable = contains(from_layer, newer) && layer_settings_work(loader_version());
    return usable ? newer : VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME;
}
// [end]

} // namespace

InstancePlan plan_instance(const std::vector<const char*>& required, Validation validation) {
    // [api-version]
    // A 1.0 loader refuses anything higher, and 1.3 is the newest that this book uses.
    InstancePlan plan{.api_version = std::min(loader_version(), VK_API_VERSION_1_3)};

    // [required-extensions]
    std::vector<std::string> offered = instance_extensions();
    std::vector<std::string> from_layer;
    if (use_validation(validation)) {
        plan.layers.push_back(validation_layer);
        from_layer = instance_extensions(validation_layer);
        offered.insert(offered.end(), from_layer.begin(), from_layer.end());
    }

    for (const char* name : required) {
        if (!contains(offered, name)) {
            throw VulkanError{fmt::format("the instance extension {} is missing", name),
                              "Update your GPU's driver. --verbose lists what is on offer."};
        }
        plan.extensions.push_back(name);
    }

    // [optional-extensions]
    for (const char* name : {
             VK_EXT_DEBUG_UTILS_EXTENSION_NAME,             // Sends messages to our function.
             extension_for_further_checks(from_layer),      // Switches on further checks.
             VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME, // Reveals drivers like MoltenVK,
             VK_KHR_GET_PHYSICAL_DEVICE_PROPERTIES_2_EXTENSION_NAME, // which depend on this.
         }) {
        if (contains(offered, name) && !plan.enables(name)) {
            plan.extensions.push_back(name);
        }
    }
    // [end]
    return plan;
}

bool InstancePlan::enables(std::string_view extension) const {
    return contains(extensions, extension);
}

} // namespace ff
