#include "instance_plan.hpp"

#include "error.hpp"
#include "support.hpp"

#include <cstring>
#include <set>

namespace {

using Names = std::vector<std::string>;

const std::string validation_layer = "VK_LAYER_KHRONOS_validation";

struct Loader {
    uint32_t version = VK_API_VERSION_1_3;
    Names layers;
    Names extensions;
    Names validation_extensions;
} loader;

VKAPI_ATTR VkResult VKAPI_CALL enumerate_version(uint32_t* version) {
    *version = loader.version;
    return VK_SUCCESS;
}

template <typename Item, typename Member>
VkResult list(const Names& names, uint32_t* count, Item* items, Member name) {
    *count = static_cast<uint32_t>(names.size());
    for (size_t i = 0; items != nullptr && i < names.size(); ++i) {
        std::memcpy(items[i].*name, names[i].c_str(), names[i].size() + 1);
    }
    return VK_SUCCESS;
}

} // namespace

// The linker prefers these three to the real loader's, so a test can play any machine.

VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL vkGetInstanceProcAddr(VkInstance, const char* pName) {
    const bool known = std::string{pName} == "vkEnumerateInstanceVersion";
    return known && loader.version >= VK_API_VERSION_1_1
               ? reinterpret_cast<PFN_vkVoidFunction>(enumerate_version)
               : nullptr;
}

VKAPI_ATTR VkResult VKAPI_CALL vkEnumerateInstanceLayerProperties(uint32_t* pPropertyCount,
                                                                  VkLayerProperties* pProperties) {
    return list(loader.layers, pPropertyCount, pProperties, &VkLayerProperties::layerName);
}

VKAPI_ATTR VkResult VKAPI_CALL vkEnumerateInstanceExtensionProperties(
    const char* pLayerName, uint32_t* pPropertyCount, VkExtensionProperties* pProperties) {
    if (pLayerName != nullptr && !has(loader.layers, pLayerName)) {
        return VK_ERROR_LAYER_NOT_PRESENT;
    }
    return list(pLayerName ? loader.validation_extensions : loader.extensions, pPropertyCount,
                pProperties, &VkExtensionProperties::extensionName);
}

TEST(InstancePlan, AsksForNoMoreThanTheLoaderAndTheBookKnow) {
    for (const auto& [offered, asked] : {
             std::pair{VK_API_VERSION_1_0, VK_API_VERSION_1_0},
             std::pair{VK_API_VERSION_1_2, VK_API_VERSION_1_2},
             std::pair{VK_MAKE_API_VERSION(0, 1, 4, 309), VK_API_VERSION_1_3},
         }) {
        loader = {.version = offered};
        EXPECT_EQ(ff::plan_instance({}, ff::Validation::off).api_version, asked);
    }
}

TEST(InstancePlan, NamesARequiredExtensionThatIsMissing) {
    loader = {.extensions = {"VK_KHR_surface"}};
    const auto plan = [] {
        ff::plan_instance({"VK_KHR_surface", "VK_KHR_xcb_surface"}, ff::Validation::off);
    };
    EXPECT_TRUE(refuses<ff::Error>(plan, {"VK_KHR_xcb_surface"}));
}

TEST(InstancePlan, InsistsOnValidationOnlyWhenTold) {
    loader = {.layers = {"VK_LAYER_MESA_overlay"}};
    EXPECT_TRUE(ff::plan_instance({}, ff::Validation::automatic).layers.empty());
    EXPECT_TRUE(
        refuses<ff::Error>([] { ff::plan_instance({}, ff::Validation::on); }, {validation_layer}));
}

TEST(InstancePlan, EnablesWhatIsUsefulAndOnOfferOnceEach) {
    const Names useful{"VK_EXT_debug_utils", "VK_KHR_portability_enumeration",
                       "VK_KHR_get_physical_device_properties2", "VK_EXT_validation_features"};
    for_many([&](Dice& dice) {
        loader = {
            .layers = dice.some_of<std::string>({"VK_LAYER_MESA_overlay"}, {validation_layer}),
            .extensions = dice.some_of(useful, {"VK_KHR_surface", "VK_KHR_display"}),
            .validation_extensions = dice.some_of(useful),
        };
        std::vector<const char*> required;
        for (const std::string& name : loader.extensions) {
            if (dice.flip()) {
                required.push_back(name.c_str());
            }
        }
        const auto wish = dice.one_of<ff::Validation>(
            {ff::Validation::automatic, ff::Validation::on, ff::Validation::off});
        const bool validates = wish != ff::Validation::off;

        std::set<std::string> expected{required.begin(), required.end()};
        for (const std::string& name : useful) {
            if (has(loader.extensions, name) ||
                (validates && has(loader.validation_extensions, name))) {
                expected.insert(name);
            }
        }
        const ff::InstancePlan plan = ff::plan_instance(required, wish);
        EXPECT_EQ(std::set<std::string>(plan.extensions.begin(), plan.extensions.end()), expected);
        EXPECT_EQ(plan.extensions.size(), expected.size());
        EXPECT_EQ(Names(plan.layers.begin(), plan.layers.end()),
                  validates ? Names{validation_layer} : Names{});
    });
}
