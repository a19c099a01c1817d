// For tests that need a Vulkan 1.3 driver, and no window.
#pragma once

#include "device.hpp"
#include "enumerate.hpp"
#include "validation_log.hpp"

#include <gtest/gtest.h>

#include <cstdlib>

inline std::optional<ff::GpuChoice> choose_without_a_surface(const ff::Instance& instance) {
    static VkPhysicalDeviceVulkan12Features addresses{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
        .bufferDeviceAddress = VK_TRUE,
    };
    static constexpr VkPhysicalDeviceVulkan13Features enabled{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
        .pNext = &addresses,
        .synchronization2 = VK_TRUE,
    };
    for (VkPhysicalDevice handle :
         FF_LIST(VkPhysicalDevice, vkEnumeratePhysicalDevices, instance.handle())) {
        ff::Gpu gpu{.handle = handle};
        vkGetPhysicalDeviceProperties(handle, &gpu.properties);
        vkGetPhysicalDeviceMemoryProperties(handle, &gpu.memory);
        for (const auto& extension : FF_LIST(
                 VkExtensionProperties, vkEnumerateDeviceExtensionProperties, handle, nullptr)) {
            gpu.extensions.emplace_back(extension.extensionName);
        }
        const auto families =
            FF_LIST(VkQueueFamilyProperties, vkGetPhysicalDeviceQueueFamilyProperties, handle);
        constexpr VkQueueFlags both = VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT;
        if (gpu.properties.apiVersion >= VK_API_VERSION_1_3 &&
            (families.at(0).queueFlags & both) == both) {
            return ff::GpuChoice{.candidates = {{gpu}}, .needs = {.newer_features = &enabled}};
        }
    }
    return std::nullopt;
}

// Gives `test` a device, and requires that validation is content.
inline void on_a_gpu(void (*test)(const ff::Device& device)) {
    const int errors_before = ff::validation_error_count();
    std::optional<ff::Instance> instance;
    std::optional<ff::GpuChoice> choice;
    std::string why = "no GPU has Vulkan 1.3";
    try {
        choice = choose_without_a_surface(
            instance.emplace(std::vector<const char*>{}, ff::InstanceOptions{}));
    } catch (const ff::Error& error) {
        why = error.what();
    }
    if (!choice || !instance) {
        ASSERT_EQ(std::getenv("CI"), nullptr) << why;
        GTEST_SKIP() << why;
    }
    test(ff::Device{*instance, *choice});
    EXPECT_EQ(ff::validation_error_count(), errors_before);
}
