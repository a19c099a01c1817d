// Creating the device, and the calls on it that have nothing to simulate but failure.
#include "faults.hpp"
#include "findings.hpp"
#include "gpus.hpp"
#include "memory.hpp"

namespace ff::sim {
namespace {

// ff-check --chapter does not ask for what the driver cannot do.
void log_descriptor_indexing(VkPhysicalDevice gpu) {
    VkPhysicalDeviceDescriptorIndexingFeatures indexing{
        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_FEATURES};
    VkPhysicalDeviceFeatures2 features{VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2, &indexing};
    if (const auto ask = NEXT(gpu, vkGetPhysicalDeviceFeatures2);
        ask && really_offers(gpu, VK_EXT_DESCRIPTOR_INDEXING_EXTENSION_NAME)) {
        ask(real(gpu), &features);
    }
    if (indexing.shaderSampledImageArrayNonUniformIndexing && indexing.runtimeDescriptorArray) {
        log_line("offered", "descriptor-indexing");
    }
}

VKAPI_ATTR VkResult VKAPI_CALL CreateDevice(VkPhysicalDevice gpu, const VkDeviceCreateInfo* info,
                                            const VkAllocationCallbacks* allocator,
                                            VkDevice* handle) {
    TRY(fault("vkCreateDevice"));
    if (!has_features(gpu, *info)) {
        return VK_ERROR_FEATURE_NOT_PRESENT;
    }

    // A device has a chain of its own, which is joined in the same way as an instance's.
    constexpr VkStructureType type = VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO;
    auto* note = loader_note<VkLayerDeviceCreateInfo>(info->pNext, type, VK_LAYER_LINK_INFO);
    Device device{
        .gpu = gpu,
        .next_link = note->u.pLayerInfo->pfnNextGetDeviceProcAddr,
        .adopt = loader_note<VkLayerDeviceCreateInfo>(info->pNext, type, VK_LOADER_DATA_CALLBACK)
                     ->u.pfnSetDeviceLoaderData,
        .real_family = real_family(gpu),
    };
    note->u.pLayerInfo = note->u.pLayerInfo->pNext;

    // Whatever the program asked for, the driver gives one queue and its own extensions.
    const float priority = 1.0F;
    const VkDeviceQueueCreateInfo queue{
        .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
        .queueFamilyIndex = device.real_family,
        .queueCount = 1,
        .pQueuePriorities = &priority,
    };
    std::vector<const char*> extensions{
        info->ppEnabledExtensionNames, info->ppEnabledExtensionNames + info->enabledExtensionCount};
    std::erase_if(extensions, [&](std::string_view name) {
        return name == VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME && !really_offers(gpu, name);
    });
    VkDeviceCreateInfo real_info = *info;
    real_info.queueCreateInfoCount = 1;
    real_info.pQueueCreateInfos = &queue;
    real_info.enabledExtensionCount = static_cast<uint32_t>(extensions.size());
    real_info.ppEnabledExtensionNames = extensions.data();
    TRY(NEXT(gpu, vkCreateDevice)(real(gpu), &real_info, allocator, handle));

    device.handle = *handle;
    for (uint32_t family = 0; family < machine().gpu.families.size(); ++family) {
        device.queues.push_back({dispatch_table(*handle), family});
    }
    const Lock lock;
    Device& stored = global<Devices>()[dispatch_table(*handle)] = device;
    NEXT(*handle, vkGetDeviceQueue)(*handle, stored.real_family, 0, &stored.real_queue);
    VkPhysicalDeviceProperties properties{};
    NEXT(gpu, vkGetPhysicalDeviceProperties)(real(gpu), &properties);
    log_line("gpu", properties.deviceName);
    log_line("created", "device");
    log_descriptor_indexing(gpu);
    for (const char* name : extensions) {
        log_line("used", name);
    }
    return stored.adopt(*handle, stored.real_queue);
}

VKAPI_ATTR void VKAPI_CALL DestroyDevice(VkDevice device, const VkAllocationCallbacks* allocator) {
    const Lock lock;
    void* table = dispatch_table(device);
    forget_allocations(device);
    NEXT(device, vkDestroyDevice)(device, allocator);
    global<Devices>().erase(table);
    log_line("destroyed", "device");
}

void remark_on_formats(const VkGraphicsPipelineCreateInfo& info) {
    const auto has = [&](VkStructureType type) { return find_in_chain<void>(info.pNext, type); };
    if (info.renderPass == VK_NULL_HANDLE &&
        !has(VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO) &&
        !has(VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_LIBRARY_CREATE_INFO_EXT) &&
        !has(VK_STRUCTURE_TYPE_PIPELINE_LIBRARY_CREATE_INFO_KHR)) {
        const Lock lock;
        remark("REMARK-pipeline-without-formats",
               "A pipeline has no colour format, and so draws no colours: it has no render pass, "
               "and no VkPipelineRenderingCreateInfo in its pNext.");
    }
}

// Unlike other failed creations, these must set their handles to null.
VKAPI_ATTR VkResult VKAPI_CALL CreateGraphicsPipelines(VkDevice device, VkPipelineCache cache,
                                                       uint32_t count,
                                                       const VkGraphicsPipelineCreateInfo* infos,
                                                       const VkAllocationCallbacks* allocator,
                                                       VkPipeline* pipelines) {
    std::fill_n(pipelines, count, VkPipeline{});
    TRY(fault("vkCreateGraphicsPipelines", device_of(device)));
    std::for_each(infos, infos + count, remark_on_formats);
    return NEXT(device, vkCreateGraphicsPipelines)(device, cache, count, infos, allocator,
                                                   pipelines);
}

VKAPI_ATTR VkResult VKAPI_CALL CreateComputePipelines(VkDevice device, VkPipelineCache cache,
                                                      uint32_t count,
                                                      const VkComputePipelineCreateInfo* infos,
                                                      const VkAllocationCallbacks* allocator,
                                                      VkPipeline* pipelines) {
    std::fill_n(pipelines, count, VkPipeline{});
    TRY(fault("vkCreateComputePipelines", device_of(device)));
    return NEXT(device, vkCreateComputePipelines)(device, cache, count, infos, allocator,
                                                  pipelines);
}

} // namespace

Hook create_device_hook() {
    return HOOK(CreateDevice);
}

#define MAY_FAIL(function)                                                                         \
    HOOK_AS(#function, static_cast<PFN_##function>([](auto handle, auto... rest) {                 \
                TRY(fault(#function, device_of(handle)));                                          \
                return NEXT(handle, function)(handle, rest...);                                    \
            }))

// ff-check --chapter wants to know which commands a program has learnt.
#define LOG_FIRST_USE(function)                                                                    \
    HOOK_AS(#function, static_cast<PFN_##function>([](VkCommandBuffer commands, auto... rest) {    \
                [[maybe_unused]] static const bool logged = (log_line("used", #function), true);   \
                NEXT(commands, function)(commands, rest...);                                       \
            }))

#define LOG_DRAW(function)                                                                         \
    HOOK_AS(#function, static_cast<PFN_##function>([](VkCommandBuffer commands, uint32_t count,    \
                                                      uint32_t instances, auto... rest) {          \
                [[maybe_unused]] static const bool logged = (log_line("used", #function), true);   \
                if (instances > 1) {                                                               \
                    [[maybe_unused]] static const bool also =                                      \
                        (log_line("used", "instances"), true);                                     \
                }                                                                                  \
                NEXT(commands, function)(commands, count, instances, rest...);                     \
            }))

// Validation, above us, has noted the name or label. The driver might be given an invented handle.
#define KEEP_FROM_DRIVER(function, result)                                                         \
    HOOK_AS(#function, static_cast<PFN_##function>([](auto...) { return result; }))

Hooks device_hooks() {
    return {HOOK(DestroyDevice),
            HOOK(CreateGraphicsPipelines),
            HOOK(CreateComputePipelines),
            MAY_FAIL(vkCreateImageView),
            MAY_FAIL(vkCreateSampler),
            MAY_FAIL(vkCreateRenderPass),
            MAY_FAIL(vkCreateFramebuffer),
            MAY_FAIL(vkCreateSemaphore),
            MAY_FAIL(vkCreateFence),
            MAY_FAIL(vkCreateShaderModule),
            MAY_FAIL(vkCreatePipelineLayout),
            MAY_FAIL(vkBindBufferMemory),
            MAY_FAIL(vkBindImageMemory),
            MAY_FAIL(vkResetFences),
            MAY_FAIL(vkResetCommandPool),
            MAY_FAIL(vkBeginCommandBuffer),
            MAY_FAIL(vkEndCommandBuffer),
            LOG_FIRST_USE(vkCmdBeginRenderPass),
            LOG_FIRST_USE(vkCmdBeginRenderPass2),
            LOG_FIRST_USE(vkCmdBeginRendering),
            LOG_FIRST_USE(vkCmdClearColorImage),
            LOG_FIRST_USE(vkCmdBindVertexBuffers),
            LOG_FIRST_USE(vkCmdBindVertexBuffers2),
            LOG_FIRST_USE(vkCmdCopyBuffer),
            LOG_FIRST_USE(vkCmdCopyBuffer2),
            LOG_FIRST_USE(vkCmdWaitEvents),
            LOG_FIRST_USE(vkCmdWaitEvents2),
            LOG_DRAW(vkCmdDraw),
            LOG_FIRST_USE(vkCmdDrawIndirect),
            LOG_DRAW(vkCmdDrawIndexed),
            LOG_FIRST_USE(vkCmdDrawIndexedIndirect),
            LOG_FIRST_USE(vkCmdDrawIndirectCount),
            LOG_FIRST_USE(vkCmdDrawIndexedIndirectCount),
            LOG_FIRST_USE(vkCmdBindDescriptorSets),
            LOG_FIRST_USE(vkCmdPipelineBarrier2),
            LOG_FIRST_USE(vkCmdBlitImage),
            LOG_FIRST_USE(vkCmdBlitImage2),
            LOG_FIRST_USE(vkCmdDispatch),
            LOG_FIRST_USE(vkCmdDispatchIndirect),
            LOG_FIRST_USE(vkCmdWriteTimestamp),
            LOG_FIRST_USE(vkCmdWriteTimestamp2),
            KEEP_FROM_DRIVER(vkSetDebugUtilsObjectNameEXT, VK_SUCCESS),
            KEEP_FROM_DRIVER(vkSetDebugUtilsObjectTagEXT, VK_SUCCESS),
            KEEP_FROM_DRIVER(vkQueueBeginDebugUtilsLabelEXT, void()),
            KEEP_FROM_DRIVER(vkQueueEndDebugUtilsLabelEXT, void()),
            KEEP_FROM_DRIVER(vkQueueInsertDebugUtilsLabelEXT, void())};
}

} // namespace ff::sim
