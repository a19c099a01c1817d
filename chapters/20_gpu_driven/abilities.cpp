#include "abilities.hpp"

#include "streaming_extras.hpp"

#include <algorithm>

namespace ff {

Offer offer_of(const Gpu& gpu) {
    VkPhysicalDeviceVulkan12Features newer{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
    };
    VkPhysicalDeviceFeatures2 features{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2,
        .pNext = &newer,
    };
    vkGetPhysicalDeviceFeatures2(gpu.handle, &features);

    VkPhysicalDeviceVulkan11Properties sets{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_PROPERTIES,
    };
    VkPhysicalDeviceProperties2 properties{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2,
        .pNext = &sets,
    };
    vkGetPhysicalDeviceProperties2(gpu.handle, &properties);
    return {features.features, newer, properties.properties.limits, sets.maxPerSetDescriptors};
}

Abilities choose_abilities(const Offer& offer) {
    const VkPhysicalDeviceLimits& limits = offer.limits;
    Abilities abilities;
    // The draws of one call tell themselves apart by their first instances.
    if (offer.features.multiDrawIndirect && offer.features.drawIndirectFirstInstance) {
        abilities.draws_at_once = limits.maxDrawIndirectCount;
    }
    if (offer.features.shaderSampledImageArrayDynamicIndexing &&
        offer.newer.shaderSampledImageArrayNonUniformIndexing &&
        offer.newer.runtimeDescriptorArray &&
        offer.newer.descriptorBindingVariableDescriptorCount) {
        constexpr uint32_t other_images = 4;    // The shadow map, and the environment's three.
        constexpr uint32_t other_resources = 6; // Those, the uniforms and the colour attachment.
        constexpr uint32_t plenty = 1 << 16;    // Some limits are as high as a uint32_t goes.
        const uint32_t images = std::min(
            {limits.maxPerStageDescriptorSamplers, limits.maxPerStageDescriptorSampledImages,
             limits.maxDescriptorSetSamplers, limits.maxDescriptorSetSampledImages});
        abilities.array_capacity =
            std::min({images - other_images, limits.maxPerStageResources - other_resources,
                      offer.descriptors_in_a_set, plenty});
    }
    return abilities;
}

Extras field_extras(const Gpu& gpu) {
    const Abilities abilities = choose_abilities(offer_of(gpu));
    Extras extras = streaming_extras(gpu);
    extras.vulkan12.bufferDeviceAddress = VK_TRUE; // Vulkan 1.3 obliges a GPU to offer it.
    if (abilities.draws_at_once > 1) {
        extras.features.multiDrawIndirect = VK_TRUE;
        extras.features.drawIndirectFirstInstance = VK_TRUE;
    }
    if (abilities.array_capacity > 0) {
        extras.features.shaderSampledImageArrayDynamicIndexing = VK_TRUE;
        extras.vulkan12.shaderSampledImageArrayNonUniformIndexing = VK_TRUE;
        extras.vulkan12.runtimeDescriptorArray = VK_TRUE;
        extras.vulkan12.descriptorBindingVariableDescriptorCount = VK_TRUE;
    }
    return extras;
}

} // namespace ff
