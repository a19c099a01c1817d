// Takes one thing about the GPU for granted, and then clears the window like chapter 5.
// Usage: assumer ASSUMPTION [OPTIONS]
//
// With none, it does the same things and asks first.

#include "check.hpp"
#include "commands.hpp"
#include "frame_loop.hpp"
#include "program.hpp"
#include "render_pass.hpp"

#include <chrono>
#include <thread>

namespace {

std::string_view assumption;
VkPhysicalDevice gpu = VK_NULL_HANDLE;
VkPhysicalDeviceLimits limits;

constexpr VkMemoryPropertyFlags local = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
constexpr VkMemoryPropertyFlags visible = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;

// The first type that is allowed and has these flags, or failing that any that is allowed.
uint32_t find_type(uint32_t allowed, VkMemoryPropertyFlags flags) {
    VkPhysicalDeviceMemoryProperties memory{};
    vkGetPhysicalDeviceMemoryProperties(gpu, &memory);
    for (uint32_t type = 0; type < memory.memoryTypeCount; ++type) {
        if ((allowed >> type & 1U) != 0 &&
            (memory.memoryTypes[type].propertyFlags & flags) == flags) {
            return type;
        }
    }
    return find_type(allowed, 0);
}

ff::Owned<VkDeviceMemory> allocate(VkDevice device, VkDeviceSize size, uint32_t type) {
    const VkMemoryAllocateInfo info{VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, nullptr, size, type};
    VkDeviceMemory memory = VK_NULL_HANDLE;
    FF_CHECK(vkAllocateMemory(device, &info, nullptr, &memory));
    return {device, memory, vkFreeMemory};
}

struct Buffer {
    explicit Buffer(VkDevice device) {
        const VkBufferCreateInfo info{.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                                      .size = 1024,
                                      .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT |
                                               VK_BUFFER_USAGE_TRANSFER_DST_BIT |
                                               VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT};
        FF_CHECK(vkCreateBuffer(device, &info, nullptr, &handle));
        owner = {device, handle, vkDestroyBuffer};
        vkGetBufferMemoryRequirements(device, handle, &needs);
        memory = allocate(device, needs.size, find_type(needs.memoryTypeBits, visible));
        FF_CHECK(vkBindBufferMemory(device, handle, memory.handle(), 0));
        FF_CHECK(vkMapMemory(device, memory.handle(), 0, VK_WHOLE_SIZE, 0, &mapped));
        whole = {VK_STRUCTURE_TYPE_MAPPED_MEMORY_RANGE, nullptr, memory.handle(), 0, VK_WHOLE_SIZE};
    }

    ff::Owned<VkDeviceMemory> memory;
    ff::Owned<VkBuffer> owner;
    VkBuffer handle = VK_NULL_HANDLE;
    VkMemoryRequirements needs{};
    VkMappedMemoryRange whole{};
    void* mapped = nullptr;
};

void run_now(const ff::Device& device, const std::function<void(VkCommandBuffer)>& record) {
    const ff::Owned<VkCommandPool> pool = ff::create_pool(device);
    VkCommandBuffer commands = ff::allocate_commands(device, pool.handle());
    ff::begin_commands(commands);
    record(commands);
    FF_CHECK(vkEndCommandBuffer(commands));
    const VkSubmitInfo info{.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                            .commandBufferCount = 1,
                            .pCommandBuffers = &commands};
    FF_CHECK(vkQueueSubmit(device.graphics_queue(), 1, &info, VK_NULL_HANDLE));
    FF_CHECK(vkQueueWaitIdle(device.graphics_queue()));
}

void make_image(VkDevice device, const char* name, VkFormat wish, VkImageTiling tiling) {
    const bool linear = tiling == VK_IMAGE_TILING_LINEAR;
    const VkImageUsageFlags usage =
        linear ? VK_IMAGE_USAGE_SAMPLED_BIT : VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
    VkImageFormatProperties most{};
    const VkResult offered = vkGetPhysicalDeviceImageFormatProperties(gpu, wish, VK_IMAGE_TYPE_2D,
                                                                      tiling, usage, 0, &most);
    if (offered != VK_SUCCESS && assumption != name) {
        return;
    }
    const uint32_t width =
        std::min(8192U, assumption == "wide-image" ? 8192U : limits.maxImageDimension2D);
    const VkImageCreateInfo info{.sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
                                 .imageType = VK_IMAGE_TYPE_2D,
                                 .format = wish,
                                 .extent = {width, 1, 1},
                                 .mipLevels = 1,
                                 .arrayLayers = 1,
                                 .samples = VK_SAMPLE_COUNT_1_BIT,
                                 .tiling = tiling,
                                 .usage = usage};
    VkImage image = VK_NULL_HANDLE;
    FF_CHECK(vkCreateImage(device, &info, nullptr, &image));
    const ff::Owned<VkImage> owner{device, image, vkDestroyImage};
    VkMemoryRequirements needs{};
    vkGetImageMemoryRequirements(device, image, &needs);
    const uint32_t allowed = assumption == "one-memory-type" ? Buffer{device}.needs.memoryTypeBits
                                                             : needs.memoryTypeBits;
    const auto memory = allocate(device, needs.size, find_type(allowed, local));
    FF_CHECK(vkBindImageMemory(device, image, memory.handle(), 0));
}

void describe_uniforms(VkDevice device) {
    constexpr VkDescriptorType type = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
    const Buffer buffer{device};
    const VkDescriptorSetLayoutBinding binding{0, type, 1, VK_SHADER_STAGE_VERTEX_BIT};
    const VkDescriptorSetLayoutCreateInfo layout_info{
        VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, nullptr, 0, 1, &binding};
    VkDescriptorSetLayout layout = VK_NULL_HANDLE;
    FF_CHECK(vkCreateDescriptorSetLayout(device, &layout_info, nullptr, &layout));
    const ff::Owned<VkDescriptorSetLayout> layout_owner{device, layout,
                                                        vkDestroyDescriptorSetLayout};
    const VkDescriptorPoolSize size{type, assumption == "roomy-pool" ? 1U : 2U};
    const VkDescriptorPoolCreateInfo pool_info{
        VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, nullptr, 0, 2, 1, &size};
    VkDescriptorPool pool = VK_NULL_HANDLE;
    FF_CHECK(vkCreateDescriptorPool(device, &pool_info, nullptr, &pool));
    const ff::Owned<VkDescriptorPool> pool_owner{device, pool, vkDestroyDescriptorPool};
    const VkDescriptorSetAllocateInfo set_info{VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
                                               nullptr, pool, 1, &layout};
    VkDescriptorSet set = VK_NULL_HANDLE;
    for (int round = 0; round < 2; ++round) {
        FF_CHECK(vkResetDescriptorPool(device, pool, 0));
        FF_CHECK(vkAllocateDescriptorSets(device, &set_info, &set));
        FF_CHECK(vkAllocateDescriptorSets(device, &set_info, &set));
    }
    const VkDescriptorBufferInfo part{
        buffer.handle, assumption == "offset-16" ? 16 : limits.minUniformBufferOffsetAlignment, 16};
    const VkWriteDescriptorSet write{
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, nullptr, set, 0, 0, 1, type, nullptr, &part};
    vkUpdateDescriptorSets(device, 1, &write, 0, nullptr);
}

void send_a_number_there_and_back(const ff::Device& device) {
    const Buffer from{device.handle()};
    const Buffer to{device.handle()};
    *static_cast<int*>(from.mapped) = 42;
    if (assumption != "coherent-writes") {
        FF_CHECK(vkFlushMappedMemoryRanges(device.handle(), 1, &from.whole));
    }
    run_now(device, [&](VkCommandBuffer commands) {
        const VkBufferCopy part{0, 0, sizeof(int)};
        vkCmdCopyBuffer(commands, from.handle, to.handle, 1, &part);
        const VkMemoryBarrier barrier{VK_STRUCTURE_TYPE_MEMORY_BARRIER, nullptr,
                                      VK_ACCESS_TRANSFER_WRITE_BIT, VK_ACCESS_HOST_READ_BIT};
        vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT,
                             0, 1, &barrier, 0, nullptr, 0, nullptr);
    });
    if (assumption != "coherent-reads") {
        FF_CHECK(vkInvalidateMappedMemoryRanges(device.handle(), 1, &to.whole));
    }
    if (*static_cast<int*>(to.mapped) != 42) {
        throw ff::Error{"the number did not come back", "Nothing: it was deliberate."};
    }
}

// Two timestamps, a sleep apart, can be no closer than the sleep and no further than both submits.
void time_a_sleep(const ff::Device& device) {
    const VkQueryPoolCreateInfo info{VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO, nullptr, 0,
                                     VK_QUERY_TYPE_TIMESTAMP, 2};
    VkQueryPool pool = VK_NULL_HANDLE;
    FF_CHECK(vkCreateQueryPool(device.handle(), &info, nullptr, &pool));
    const ff::Owned<VkQueryPool> owner{device.handle(), pool, vkDestroyQueryPool};
    const auto start = std::chrono::steady_clock::now();
    std::chrono::duration<double, std::nano> after[2]{};
    std::chrono::duration<double, std::nano> before[2]{};
    uint64_t ticks[2]{};
    for (uint32_t index = 0; index < 2; ++index) {
        std::this_thread::sleep_for(std::chrono::milliseconds{50 * index});
        before[index] = std::chrono::steady_clock::now() - start;
        run_now(device, [&](VkCommandBuffer commands) {
            vkCmdResetQueryPool(commands, pool, index, 1);
            vkCmdWriteTimestamp(commands, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, pool, index);
        });
        FF_CHECK(vkGetQueryPoolResults(device.handle(), pool, index, 1, 8, &ticks[index], 8,
                                       VK_QUERY_RESULT_64_BIT | VK_QUERY_RESULT_WAIT_BIT));
        after[index] = std::chrono::steady_clock::now() - start;
    }
    const double period = assumption == "nanoseconds" ? 1 : limits.timestampPeriod;
    const double measured = static_cast<double>(ticks[1] - ticks[0]) * period;
    if (measured < 0.9 * (before[1] - after[0]).count() || measured > 1.1 * after[1].count()) {
        throw ff::Error{"the GPU's clock disagrees with ours", "Nothing: it was deliberate."};
    }
}

void run(const ff::Options& options) {
    ff::Window window{options.window};
    const ff::Instance instance{window.required_extensions(), options.instance};
    const ff::Surface surface{instance, window, options.surface};
    ff::GpuChoice choice =
        ff::choose_gpu(ff::describe_gpus(instance, surface), ff::swapchain_needs(surface), "");
    gpu = choice.candidates[choice.chosen].gpu.handle;
    VkPhysicalDeviceProperties properties{};
    vkGetPhysicalDeviceProperties(gpu, &properties);
    limits = properties.limits;

    VkPhysicalDeviceFeatures features{};
    vkGetPhysicalDeviceFeatures(gpu, &features);
    choice.needs.features.samplerAnisotropy =
        assumption == "anisotropy" ? VK_TRUE : features.samplerAnisotropy;
    const VkPhysicalDeviceVulkan12Features newer{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
        .samplerMirrorClampToEdge = VK_TRUE};
    choice.needs.newer_features = assumption == "newer-feature" ? &newer : nullptr;
    if (assumption == "extension") {
        choice.needs.extensions.push_back(VK_KHR_SAMPLER_MIRROR_CLAMP_TO_EDGE_EXTENSION_NAME);
    }
    const ff::Device device{instance, choice};

    make_image(device.handle(), "d24s8", VK_FORMAT_D24_UNORM_S8_UINT, VK_IMAGE_TILING_OPTIMAL);
    make_image(device.handle(), "d32", VK_FORMAT_D32_SFLOAT, VK_IMAGE_TILING_OPTIMAL);
    make_image(device.handle(), "linear-tiling", VK_FORMAT_R8G8B8A8_UNORM, VK_IMAGE_TILING_LINEAR);
    describe_uniforms(device.handle());
    send_a_number_there_and_back(device);
    if (limits.timestampComputeAndGraphics == VK_TRUE || assumption == "timestamps") {
        time_a_sleep(device);
    }
    const uint32_t window_on_gpu = find_type(~0U, local | visible);
    const VkDeviceSize share = VkDeviceSize{assumption == "large-heap" ? 200U : 100U} << 20;
    const ff::Owned<VkDeviceMemory> both[]{allocate(device.handle(), share, window_on_gpu),
                                           allocate(device.handle(), share, window_on_gpu)};

    ff::Swapchain swapchain{device, surface,
                            ff::wait_for_plan(window, device, surface, options.swapchain).value()};
    ff::RenderPass pass{device, swapchain};
    const auto record = [&](const ff::Frame& frame) {
        pass.begin(frame, {});
        pass.end(frame);
    };
    ff::FrameLoop loop{window, device, surface, swapchain, options};
    loop.run(record, [&] { pass = ff::RenderPass{device, swapchain}; });
}

} // namespace

int main(int argc, char** argv) {
    assumption = argc > 1 ? argv[1] : "";
    return ff::run_chapter(5, argc - 1, argv + 1, run);
}
