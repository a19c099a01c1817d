// Draws a textured triangle that a compute shader moves, with habits of your choice that have to do
// with what its buffers and images hold. Some are faults, and some only look like them.
// Usage: careless HABIT[+HABIT...] [OPTIONS]
//
// With none it is correct. One mapped buffer has uniforms and vertices for each frame in flight.

#include "careless.hpp"

#include "barrier.hpp"
#include "buffer.hpp"
#include "depth.hpp"
#include "descriptors.hpp"
#include "frame_loop.hpp"
#include "making.hpp"
#include "program.hpp"
#include "rendering.hpp"

#include <GLFW/glfw3.h>

#include <array>
#include <cmath>

namespace {

constexpr uint32_t vertex_code[]{
#include "careless.vert.inc"
};
constexpr uint32_t fragment_code[]{
#include "careless.frag.inc"
};
constexpr uint32_t compute_code[]{
#include "careless.comp.inc"
};

struct Push {
    float size;
    uint32_t tint;
    uint32_t restart;
};

void fill_texture(VkCommandBuffer commands, VkImage image) {
    const auto in = [](VkImageLayout layout) { return ff::ImageUse{all, any_access, layout}; };
    constexpr VkImageLayout writing = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
    const VkClearColorValue white{{1, 1, 1, 1}};
    const VkImageSubresourceRange levels{VK_IMAGE_ASPECT_COLOR_BIT, 0,
                                         has("no-mips") || has("spare-mip") ? 1U : 2U, 0, 1};
    ff::image_barrier(commands, image, in(VK_IMAGE_LAYOUT_UNDEFINED), in(writing));
    vkCmdClearColorImage(commands, image, writing, &white, 1, &levels);
    ff::image_barrier(commands, image,
                      in(has("forgets-layout") ? VK_IMAGE_LAYOUT_UNDEFINED : writing),
                      in(VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL));
}

VkRenderingAttachmentInfo colour_of(const ff::Rendering& rendering, const ff::Frame& frame) {
    auto colour = rendering.attachment(frame, {{0, 0, has("black") ? 0 : 0.3F, 1}});
    colour.loadOp = has("no-clear") ? VK_ATTACHMENT_LOAD_OP_DONT_CARE : colour.loadOp;
    colour.storeOp = has("no-store") ? VK_ATTACHMENT_STORE_OP_DONT_CARE : colour.storeOp;
    return colour;
}

VkRenderingAttachmentInfo depth_of(const ff::Image& image) {
    return {.sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,
            .imageView = image.view(),
            .imageLayout = VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
            .loadOp = has("no-depth-clear") ? VK_ATTACHMENT_LOAD_OP_DONT_CARE
                                            : VK_ATTACHMENT_LOAD_OP_CLEAR,
            .storeOp = VK_ATTACHMENT_STORE_OP_DONT_CARE,
            .clearValue{.depthStencil{1}}};
}

// The shaders' one set: with a dynamic offset for the uniforms, or pushed in each frame.
class Descriptors {
public:
    Descriptors(const ff::Device& device, VkBuffer uniforms, VkBuffer drift,
                VkDescriptorImageInfo picture)
        : device_{device.handle()},
          buffers_{{uniforms, 0, 32}, {drift, 0, VK_WHOLE_SIZE}},
          picture_{picture} {
        std::vector<VkDescriptorSetLayoutBinding> bindings;
        std::vector<VkDescriptorPoolSize> sizes;
        for (const VkWriteDescriptorSet& write : writes()) {
            bindings.push_back({write.dstBinding, write.descriptorType, 1, every_stage});
            sizes.push_back({write.descriptorType, 1});
        }
        const VkFlags flags =
            has("pushes") ? VkFlags{VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR} : 0;
        const VkDescriptorSetLayoutCreateInfo info{
            VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, nullptr, flags, 3,
            bindings.data()};
        VkDescriptorSetLayout created = VK_NULL_HANDLE;
        FF_CHECK(vkCreateDescriptorSetLayout(device_, &info, nullptr, &created));
        layout_ = {device_, created, vkDestroyDescriptorSetLayout};
        if (!has("pushes")) {
            pool_ = ff::create_descriptor_pool(device, 1, sizes);
            set_ = ff::allocate_set(device, pool_.handle(), created);
            vkUpdateDescriptorSets(device_, 3, writes().data(), 0, nullptr);
        }
    }

    VkDescriptorSetLayout layout() const { return layout_.handle(); }

    void bind(VkCommandBuffer commands, VkPipelineLayout pipeline, uint32_t offset) {
        const auto push = reinterpret_cast<PFN_vkCmdPushDescriptorSetKHR>(
            vkGetDeviceProcAddr(device_, "vkCmdPushDescriptorSetKHR"));
        buffers_[0].offset = offset;
        for (const auto point : {VK_PIPELINE_BIND_POINT_COMPUTE, VK_PIPELINE_BIND_POINT_GRAPHICS}) {
            if (has("pushes")) {
                push(commands, point, pipeline, 0, 3, writes().data());
            } else {
                vkCmdBindDescriptorSets(commands, point, pipeline, 0, 1, &set_, 1, &offset);
            }
        }
    }

private:
    std::array<VkWriteDescriptorSet, 3> writes() const {
        const auto write = [&](uint32_t binding, VkDescriptorType type) {
            return VkWriteDescriptorSet{VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                        nullptr,
                                        set_,
                                        binding,
                                        0,
                                        1,
                                        type,
                                        &picture_,
                                        &buffers_[binding % 2]};
        };
        return {write(0, has("pushes") ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER
                                       : VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC),
                write(1, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER),
                write(2, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)};
    }

    VkDevice device_;
    VkDescriptorBufferInfo buffers_[2];
    VkDescriptorImageInfo picture_;
    ff::Owned<VkDescriptorSetLayout> layout_;
    ff::Owned<VkDescriptorPool> pool_;
    VkDescriptorSet set_ = VK_NULL_HANDLE;
};

// Returns the uniforms' offset and the vertices'. The tint is dim in every other frame.
std::array<uint32_t, 2> write_frame(char* mapped, const ff::Frame& frame, uint32_t number) {
    const uint32_t step = has("seldom") ? number / 3 : number;
    const float level = has("black") ? 0 : (step % 2 == 0 ? 0.2F : 0.8F) + 0.001F * float(step);
    const float sway = has("animated") ? 0.2F * float(std::sin(5 * glfwGetTime())) : 0;
    const float corners[]{sway - 0.5F, -0.5F, 0.5F, 0.001F * float(number) - 0.5F, 0, 0.5F};
    const float tint[]{level, level, level, 1};
    const uint32_t uniforms = has("one-uniform") || has("indexed") ? 0 : frame.slot * part_size;
    const uint32_t vertices = vertices_at + (has("one-mesh") ? 0 : frame.slot * part_size);
    std::memcpy(mapped + uniforms + (has("indexed") ? frame.slot * sizeof tint : 0), tint,
                sizeof tint);
    std::memcpy(mapped + vertices, corners, sizeof corners);
    return {uniforms, vertices};
}

void draw_on(ff::Window& window, const ff::Device& device, const ff::Surface& surface,
             ff::Swapchain& swapchain, const ff::Options& options) {
    VkDevice handle = device.handle();
    const ff::Buffer shared{device, 5 * VkDeviceSize{part_size},
                            VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT |
                                VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                            VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT |
                                VK_MEMORY_PROPERTY_HOST_COHERENT_BIT};
    void* mapped = nullptr;
    FF_CHECK(vkMapMemory(handle, shared.memory(), 0, VK_WHOLE_SIZE, 0, &mapped));
    std::memset(mapped, 0, shared.size());
    const ff::Buffer drift{device, 4,
                           VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                           VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT};
    const ff::Image texture{device,
                            {.extent{4, 4},
                             .format = VK_FORMAT_R8G8B8A8_UNORM,
                             .usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT,
                             .levels = 2}};
    const VkSamplerCreateInfo sampling{.sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
                                       .maxLod = has("spare-mip") ? 0.0F : 1.0F};
    VkSampler sampler = VK_NULL_HANDLE;
    FF_CHECK(vkCreateSampler(handle, &sampling, nullptr, &sampler));
    const ff::Owned<VkSampler> sampler_owner{handle, sampler, vkDestroySampler};
    Descriptors descriptors{device,
                            shared.handle(),
                            drift.handle(),
                            {sampler, texture.view(), VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL}};

    ff::PipelineRecipe recipe{vertex_code,
                              fragment_code,
                              {{0, 2 * sizeof(float), VK_VERTEX_INPUT_RATE_VERTEX}},
                              {{0, 0, VK_FORMAT_R32G32_SFLOAT, 0}},
                              {{every_stage, 0, sizeof(Push)}},
                              {descriptors.layout()}};
    ff::enable_depth_test(recipe);
    recipe.state.depth.depthTestEnable = !has("no-test");
    std::optional<ff::Image> depth;
    std::optional<OldPass> pass;
    std::optional<ff::Pipeline> pipeline;
    ff::Owned<VkPipeline> mover;
    const ff::Rendering rendering{device, swapchain};
    const auto rebuild = [&] {
        depth.emplace(device, ff::depth_recipe(device.gpu(), swapchain.extent()));
        pass.emplace(handle, swapchain, *depth, colour_of(rendering, {}), depth_of(*depth));
        pipeline.emplace(has("render-pass")
                             ? ff::Pipeline{device, recipe, {swapchain.format(), pass->handle()}}
                             : ff::make_depth_pipeline(device, recipe, swapchain.format(),
                                                       depth->recipe().format));
        mover = make_compute_pipeline(device, compute_code, pipeline->layout());
    };
    rebuild();
    Uploader uploader{device, shared.handle()};

    uint32_t number = 0;
    const auto record = [&](const ff::Frame& frame) {
        VkCommandBuffer commands = frame.commands;
        if (has("waits-for-idle")) {
            FF_CHECK(vkDeviceWaitIdle(handle));
        } else if (has("allocates")) {
            const ff::Buffer spare{device, 4, VK_BUFFER_USAGE_TRANSFER_SRC_BIT, 0};
        } else if (has("uploads")) {
            uploader.upload(static_cast<char*>(mapped));
        }
        if (number == 0) {
            fill_texture(commands, texture.handle());
        }
        if (number == 0 && !has("trusts-zero") && !has("restarts")) {
            vkCmdFillBuffer(commands, drift.handle(), 0, VK_WHOLE_SIZE, 0);
        }
        const auto [uniforms, vertices] = write_frame(static_cast<char*>(mapped), frame, number);
        const Push push{has("covers") ? 20.0F : 1.0F, has("indexed") ? frame.slot : 0,
                        has("restarts") && number == 0};
        vkCmdPushConstants(commands, pipeline->layout(), every_stage, 0, sizeof push, &push);
        descriptors.bind(commands, pipeline->layout(), uniforms);
        wait_for_all(commands);
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, mover.handle());
        if (!has("only-reads")) {
            vkCmdDispatch(commands, 1, 1, 1);
        }
        wait_for_all(commands);

        const VkRenderingAttachmentInfo depths = depth_of(*depth);
        if (has("render-pass")) {
            pass->begin(frame);
        } else {
            ff::prepare_depth(commands, *depth);
            rendering.begin_with(frame, colour_of(rendering, frame), &depths);
        }
        if (has("clears-in-pass")) {
            const VkClearAttachment farthest{VK_IMAGE_ASPECT_DEPTH_BIT, 0, depths.clearValue};
            const VkClearRect whole{{{}, swapchain.extent()}, 0, 1};
            vkCmdClearAttachments(commands, 1, &farthest, 1, &whole);
        }
        pipeline->bind(commands, {{}, swapchain.extent()});
        VkBuffer mesh = shared.handle();
        const VkDeviceSize offset = has("first-vertex") ? vertices_at : vertices;
        vkCmdBindVertexBuffers(commands, 0, 1, &mesh, &offset);
        vkCmdDraw(commands, 3, 1, static_cast<uint32_t>(vertices - offset) / 8, 0);
        has("render-pass") ? vkCmdEndRenderPass(commands) : rendering.end(frame);
        ++number;
    };
    ff::FrameLoop{window, device, surface, swapchain, options}.run(record, rebuild);
}

void run(const ff::Options& options) {
    ff::Window window{options.window};
    const ff::Instance instance{window.required_extensions(), options.instance};
    const ff::Surface surface{instance, window, options.surface};
    VkPhysicalDeviceVulkan12Features timelines{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
        .timelineSemaphore = VK_TRUE};
    const VkPhysicalDeviceVulkan13Features features{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
        .pNext = &timelines,
        .synchronization2 = VK_TRUE,
        .dynamicRendering = VK_TRUE};
    ff::Needs needs = ff::swapchain_needs(surface);
    needs.newer_features = &features;
    if (has("pushes")) {
        needs.extensions.emplace_back(VK_KHR_PUSH_DESCRIPTOR_EXTENSION_NAME);
    }
    const ff::Device device{instance,
                            ff::choose_gpu(ff::describe_gpus(instance, surface), needs, "")};
    ff::Swapchain swapchain{device, surface,
                            ff::wait_for_plan(window, device, surface, options.swapchain).value()};
    draw_on(window, device, surface, swapchain, options);
}

} // namespace

int main(int argc, char** argv) {
    habits = std::string{"+"} + (argc > 1 ? argv[1] : "") + "+";
    return ff::run_chapter(8, argc - 1, argv + 1, run);
}
