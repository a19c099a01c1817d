// A turning cube, whose frames share a depth image, a multisampled image, and a buffer that a
// compute shader fills in a submission of its own. Each habit leaves out one thing, or is unusual.
// Usage: sharer HABIT [OPTIONS]

#include "buffer.hpp"
#include "check.hpp"
#include "commands.hpp"
#include "frame_loop.hpp"
#include "image.hpp"
#include "making.hpp"
#include "program.hpp"
#include "triangle.hpp"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <random>

namespace {

std::string_view habit;

constexpr uint32_t vertex_code[]{
#include "sharer.vert.inc"
};
constexpr uint32_t compute_code[]{
#include "sharer.comp.inc"
};

VkSampleCountFlagBits samples() {
    return habit == "resolves-one-sample" ? VK_SAMPLE_COUNT_1_BIT : VK_SAMPLE_COUNT_4_BIT;
}

ff::Owned<VkRenderPass> make_pass(const ff::Device& device, VkFormat format) {
    constexpr auto colour = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
    constexpr auto depth = VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
    const VkAttachmentDescription attachments[]{{.format = format,
                                                 .samples = samples(),
                                                 .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                                 .storeOp = VK_ATTACHMENT_STORE_OP_DONT_CARE,
                                                 .finalLayout = colour},
                                                {.format = VK_FORMAT_D16_UNORM,
                                                 .samples = samples(),
                                                 .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                                 .storeOp = VK_ATTACHMENT_STORE_OP_DONT_CARE,
                                                 .stencilLoadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE,
                                                 .finalLayout = depth},
                                                {.format = format,
                                                 .samples = VK_SAMPLE_COUNT_1_BIT,
                                                 .loadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE,
                                                 .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
                                                 .finalLayout = VK_IMAGE_LAYOUT_PRESENT_SRC_KHR}};
    const VkAttachmentReference references[]{{0, colour}, {1, depth}, {2, colour}};
    const VkSubpassDescription subpass{.colorAttachmentCount = 1,
                                       .pColorAttachments = &references[0],
                                       .pResolveAttachments = &references[2],
                                       .pDepthStencilAttachment = &references[1]};

    constexpr VkPipelineStageFlags output = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
    constexpr VkPipelineStageFlags tests =
        VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT | VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT;
    constexpr VkAccessFlags colours = VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
    constexpr VkAccessFlags depths = VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
    const VkSubpassDependency dependencies[]{
        {VK_SUBPASS_EXTERNAL, 0, output, output, habit == "races-for-samples" ? 0 : colours,
         colours},
        {VK_SUBPASS_EXTERNAL, 0, tests, tests, habit == "races-for-depth" ? 0 : depths,
         depths | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT}};
    return make(device, vkCreateRenderPass,
                {VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO, nullptr, 0, 3, attachments, 1, &subpass,
                 habit == "no-dependency" ? 0U : 2U, dependencies},
                vkDestroyRenderPass);
}

ff::PipelineRecipe cube_recipe() {
    ff::PipelineRecipe recipe = ff::triangle_recipe();
    recipe.vertex_shader = vertex_code;
    recipe.bindings = {{0, 4, VK_VERTEX_INPUT_RATE_VERTEX}};
    recipe.attributes = {{0, 0, VK_FORMAT_R32_SFLOAT, 0}};
    recipe.state.rasterization.cullMode = VK_CULL_MODE_NONE;
    recipe.state.multisample.rasterizationSamples = samples();
    recipe.state.depth.depthTestEnable = recipe.state.depth.depthWriteEnable = VK_TRUE;
    recipe.state.depth.depthCompareOp = VK_COMPARE_OP_LESS;
    return recipe;
}

// All that is made again with the swapchain.
struct Stage {
    VkRect2D area;
    ff::Image colour;
    ff::Image depth;
    ff::Owned<VkRenderPass> pass;
    ff::Pipeline pipeline;
    std::vector<ff::Owned<VkFramebuffer>> framebuffers;

    Stage(const ff::Device& device, const ff::Swapchain& swapchain)
        : area{{}, swapchain.extent()},
          colour{device,
                 {area.extent, swapchain.format(), VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT,
                  VK_IMAGE_ASPECT_COLOR_BIT, 1, samples()}},
          depth{device,
                {area.extent, VK_FORMAT_D16_UNORM, VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT,
                 VK_IMAGE_ASPECT_DEPTH_BIT, 1, samples()}},
          pass{make_pass(device, swapchain.format())},
          pipeline{device,
                   cube_recipe(),
                   {habit == "ignores-srgb" ? VK_FORMAT_B8G8R8A8_SRGB : swapchain.format(),
                    pass.handle()}} {
        for (uint32_t index = 0; index < swapchain.image_count(); ++index) {
            VkImageView views[]{colour.view(), depth.view(), swapchain.view(index)};
            framebuffers.push_back(
                make(device, vkCreateFramebuffer,
                     {VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO, nullptr, 0, pass.handle(), 3,
                      views, area.extent.width, area.extent.height, 1},
                     vkDestroyFramebuffer));
        }
    }

    void draw(const ff::Frame& frame, VkBuffer pose) const {
        const VkClearValue clears[]{{.color{{0, 0, 0, 1}}}, {.depthStencil{1, 0}}};
        const VkRenderPassBeginInfo info{VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
                                         nullptr,
                                         pass.handle(),
                                         framebuffers[frame.image_index].handle(),
                                         area,
                                         2,
                                         clears};
        const VkDeviceSize start = 0;
        vkCmdBeginRenderPass(frame.commands, &info, VK_SUBPASS_CONTENTS_INLINE);
        pipeline.bind(frame.commands, area);
        vkCmdBindVertexBuffers(frame.commands, 0, 1, &pose, &start);
        vkCmdDraw(frame.commands, 36, 1, 0, 0);
        vkCmdEndRenderPass(frame.commands);
    }
};

void barrier(VkCommandBuffer commands, VkPipelineStageFlags before, VkPipelineStageFlags after,
             VkAccessFlags access) {
    const VkMemoryBarrier written{VK_STRUCTURE_TYPE_MEMORY_BARRIER, nullptr,
                                  VK_ACCESS_SHADER_WRITE_BIT, access};
    vkCmdPipelineBarrier(commands, before, after, 0, 1, &written, 0, nullptr, 0, nullptr);
}

// Writes the cube's angle into a buffer.
class Turner {
public:
    Turner(const ff::Device& device, VkBuffer pose)
        : device_{device}, pool_{ff::create_pool(device)} {
        constexpr VkDescriptorType type = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
        const VkDescriptorSetLayoutBinding binding{0, type, 1, VK_SHADER_STAGE_COMPUTE_BIT};
        set_layout_ =
            make(device, vkCreateDescriptorSetLayout,
                 {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, nullptr, 0, 1, &binding},
                 vkDestroyDescriptorSetLayout);
        VkDescriptorSetLayout set_layout = set_layout_.handle();
        const VkDescriptorPoolSize size{type, 1};
        sets_ = make(device, vkCreateDescriptorPool,
                     {VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, nullptr, 0, 1, 1, &size},
                     vkDestroyDescriptorPool);
        const VkDescriptorSetAllocateInfo one{VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
                                              nullptr, sets_.handle(), 1, &set_layout};
        FF_CHECK(vkAllocateDescriptorSets(device.handle(), &one, &set_));
        const VkDescriptorBufferInfo whole{pose, 0, VK_WHOLE_SIZE};
        const VkWriteDescriptorSet write{
            VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, nullptr, set_, 0, 0, 1, type, nullptr, &whole};
        vkUpdateDescriptorSets(device.handle(), 1, &write, 0, nullptr);

        const VkPushConstantRange clock{VK_SHADER_STAGE_COMPUTE_BIT, 0, 4};
        layout_ = make(
            device, vkCreatePipelineLayout,
            {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, nullptr, 0, 1, &set_layout, 1, &clock},
            vkDestroyPipelineLayout);
        pipeline_ = make_compute_pipeline(device, compute_code, layout_.handle());

        if (habit.starts_with("timeline")) {
            const VkSemaphoreTypeCreateInfo kind{VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO,
                                                 nullptr, VK_SEMAPHORE_TYPE_TIMELINE};
            timeline_ = make(device, vkCreateSemaphore,
                             {VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO, &kind}, vkDestroySemaphore);
        }
    }

    // The frame's own submission follows, ordered by a barrier or by a wait for the timeline.
    void submit(float seconds) {
        constexpr VkPipelineStageFlags compute = VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT;
        constexpr VkPipelineStageFlags input = VK_PIPELINE_STAGE_VERTEX_INPUT_BIT;
        VkSemaphore timeline = timeline_.handle();
        VkCommandBuffer commands = ff::allocate_commands(device_, pool_.handle());
        ff::begin_commands(commands);
        barrier(commands, compute | input, compute, VK_ACCESS_SHADER_WRITE_BIT);
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline_.handle());
        vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, layout_.handle(), 0, 1,
                                &set_, 0, nullptr);
        vkCmdPushConstants(commands, layout_.handle(), VK_SHADER_STAGE_COMPUTE_BIT, 0, 4, &seconds);
        vkCmdDispatch(commands, 36, 1, 1);
        if (habit != "races-for-vertices" && timeline == VK_NULL_HANDLE) {
            barrier(commands, compute, input, VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT);
        }
        FF_CHECK(vkEndCommandBuffer(commands));

        ++count_;
        const VkTimelineSemaphoreSubmitInfo values{
            VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO, nullptr, 0, nullptr, 1, &count_};
        const bool signals = timeline != VK_NULL_HANDLE;
        const VkSubmitInfo info{.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                                .pNext = signals ? &values : nullptr,
                                .commandBufferCount = 1,
                                .pCommandBuffers = &commands,
                                .signalSemaphoreCount = signals ? 1U : 0U,
                                .pSignalSemaphores = &timeline};
        FF_CHECK(vkQueueSubmit(device_.graphics_queue(), 1, &info, VK_NULL_HANDLE));
        if (signals) {
            const VkSemaphoreWaitInfo wait{
                VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO, nullptr, 0, 1, &timeline, &count_};
            FF_CHECK(vkWaitSemaphores(device_.handle(), &wait, UINT64_MAX));
        }
    }

private:
    const ff::Device& device_;
    ff::Owned<VkCommandPool> pool_;
    ff::Owned<VkDescriptorSetLayout> set_layout_;
    ff::Owned<VkDescriptorPool> sets_;
    VkDescriptorSet set_ = VK_NULL_HANDLE;
    ff::Owned<VkPipelineLayout> layout_;
    ff::Owned<VkPipeline> pipeline_;
    ff::Owned<VkSemaphore> timeline_;
    uint64_t count_ = 0;
};

// As many programs do. It needs `--validation on`, for the extension.
ff::Owned<VkDebugUtilsMessengerEXT> abort_at_an_error(VkInstance instance) {
    const VkDebugUtilsMessengerCreateInfoEXT info{
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
        .messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
        .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
        .pfnUserCallback = [](auto...) -> VkBool32 { std::abort(); }};
    const auto create = reinterpret_cast<PFN_vkCreateDebugUtilsMessengerEXT>(
        vkGetInstanceProcAddr(instance, "vkCreateDebugUtilsMessengerEXT"));
    const auto destroy = reinterpret_cast<PFN_vkDestroyDebugUtilsMessengerEXT>(
        vkGetInstanceProcAddr(instance, "vkDestroyDebugUtilsMessengerEXT"));
    VkDebugUtilsMessengerEXT messenger = VK_NULL_HANDLE;
    FF_CHECK(create(instance, &info, nullptr, &messenger));
    return {instance, messenger, destroy};
}

void run(const ff::Options& options) {
    ff::Window window{options.window};
    const ff::Instance instance{window.required_extensions(), options.instance};
    const auto messenger = habit == "timeline-and-aborts" ? abort_at_an_error(instance.handle())
                                                          : ff::Owned<VkDebugUtilsMessengerEXT>{};
    const ff::Surface surface{instance, window, options.surface};
    const VkPhysicalDeviceVulkan12Features timelines{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
        .timelineSemaphore = VK_TRUE};
    ff::Needs needs = ff::swapchain_needs(surface);
    needs.newer_features = habit.starts_with("timeline") ? &timelines : nullptr;
    const ff::Device device{
        instance, ff::choose_gpu(ff::describe_gpus(instance, surface), needs, options.gpu)};
    ff::Swapchain swapchain{device, surface,
                            ff::wait_for_plan(window, device, surface, options.swapchain).value()};

    const ff::Buffer pose{device, 36 * sizeof(float),
                          VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
                          VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT};
    Turner turner{device, pose.handle()};
    std::optional<Stage> stage{std::in_place, device, swapchain};
    // No two runs begin at the same angle, as when a model takes a while to load.
    // The runs in this folder are counted, so that a test meets the same angles every time.
    std::ofstream{"sharer-runs", std::ios::app} << '.';
    std::mt19937 dice{static_cast<uint32_t>(std::filesystem::file_size("sharer-runs"))};
    const auto start = static_cast<double>(dice() % 1000);
    const auto record = [&](const ff::Frame& frame) {
        turner.submit(static_cast<float>(start + frame.seconds));
        stage->draw(frame, pose.handle());
    };
    ff::FrameLoop loop{window, device, surface, swapchain, options};
    loop.run(record, [&] { stage.emplace(device, swapchain); });
}

} // namespace

int main(int argc, char** argv) {
    habit = argc > 1 ? argv[1] : "";
    return ff::run_chapter(5, argc - 1, argv + 1, run);
}
